import { listen } from '../conditions/listen';
import { onPageExit } from '../conditions/page-exit';

/** Listens for what sends an unsent value early. Returns the function that removes the listeners. */
export function onReasonToSend(
  listener: (reason: 'page hides' | 'page ends' | 'online') => void,
): () => void {
  const releases = [
    onPageExit((isLast) => listener(isLast ? 'page ends' : 'page hides')),
    // Firefox may end a closing tab's process in the middle of `pagehide`, but waits for this.
    listen(globalThis, 'beforeunload', () => listener('page ends')),
    listen(globalThis, 'online', () => listener('online')),
  ];
  return () => releases.forEach((release) => release());
}

/** Has the browser ask before the page is left. Returns what ends that. */
export function askBeforeExit(): () => void {
  function ask(event: BeforeUnloadEvent): void {
    event.preventDefault();
    // Chromium before 119 asks only if this is set.
    event.returnValue = true;
  }
  globalThis.addEventListener?.('beforeunload', ask);
  return () => globalThis.removeEventListener?.('beforeunload', ask);
}

/** Listens for the page to come back from the back-forward cache. Returns what removes the listener. */
export function onRestore(listener: () => void): () => void {
  const onShow = ({ persisted }: PageTransitionEvent): unknown => persisted && listener();
  globalThis.addEventListener?.('pageshow', onShow);
  return () => globalThis.removeEventListener?.('pageshow', onShow);
}
