import { pageHidden } from './conditions';
import { listen, releaseAll } from './listen';

/**
 * Calls `listener` on each event after which no script runs, unless the page comes back. Returns the
 * function that removes the listeners.
 */
export function onPageEnd(listener: () => void): () => void {
  return releaseAll([
    listen(globalThis, 'pagehide', listener),
    listen(globalThis.document ?? {}, 'freeze', listener),
  ]);
}

/**
 * As `onPageEnd`, with `isLast` true. It also tells when the page is hidden, since a phone can end a
 * hidden page without another event.
 */
export function onPageExit(listener: (isLast: boolean) => void): () => void {
  return releaseAll([
    pageHidden.subscribe(() => pageHidden.get() && listener(false)),
    onPageEnd(() => listener(true)),
  ]);
}
