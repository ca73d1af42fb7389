import { pageHidden } from './conditions';
import { listen } from './listen';

/**
 * Calls `listener` on each event after which no script runs, unless the page comes back. Returns the
 * function that removes the listeners.
 */
export function onPageEnd(listener: () => void): () => void {
  const releases = [
    listen(globalThis, 'pagehide', listener),
    listen(globalThis.document ?? {}, 'freeze', listener),
  ];
  return () => releases.forEach((release) => release());
}

/**
 * As `onPageEnd`, with `isLast` true. It also tells when the page is hidden, since a phone can end a
 * hidden page without another event.
 */
export function onPageExit(listener: (isLast: boolean) => void): () => void {
  const releases = [
    pageHidden.subscribe(() => pageHidden.get() && listener(false)),
    onPageEnd(() => listener(true)),
  ];
  return () => releases.forEach((release) => release());
}
