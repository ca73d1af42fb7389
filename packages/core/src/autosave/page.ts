import { DraftChange } from './draft';
import { listen, releaseAll } from '../conditions/listen';
import { onPageExit } from '../conditions/page-exit';

/** Listens for what sends an unsent value early. Returns the function that removes the listeners. */
export function onReasonToSend(
  listener: (reason: DraftChange.PageHides | DraftChange.PageEnds | 'online') => void,
): () => void {
  return releaseAll([
    onPageExit((isLast) => listener(isLast ? DraftChange.PageEnds : DraftChange.PageHides)),
    // Firefox may end a closing tab's process in the middle of `pagehide`, but waits for this.
    listen(globalThis, 'beforeunload', () => listener(DraftChange.PageEnds)),
    listen(globalThis, 'online', () => listener('online')),
  ]);
}

/** Has the browser ask before the page is left. Returns what ends that. */
export const askBeforeExit = (): (() => void) =>
  listen(globalThis, 'beforeunload', (event) => {
    event.preventDefault();
    // Chromium before 119 asks only if this is set.
    (event as BeforeUnloadEvent).returnValue = true;
  });

/** Listens for the page to come back from the back-forward cache. Returns what removes the listener. */
export const onRestore = (listener: () => void): (() => void) =>
  listen(globalThis, 'pageshow', (event) => (event as PageTransitionEvent).persisted && listener());
