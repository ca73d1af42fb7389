import { pageHidden } from './conditions';
import { listen } from './listen';

/**
 * Calls `listener` on each event after which the page may never run again: a phone can end a hidden
 * page without another. `isLast` says that no script runs after this event, unless the page comes
 * back. Returns the function that removes the listeners.
 */
export function onPageExit(listener: (isLast: boolean) => void): () => void {
  const releases = [
    pageHidden.subscribe(() => pageHidden.get() && listener(false)),
    listen(globalThis, 'pagehide', () => listener(true)),
    listen(globalThis.document ?? {}, 'freeze', () => listener(true)),
  ];
  return () => releases.forEach((release) => release());
}
