export const ACTIVITY_EVENTS = [
  'pointerdown',
  'pointermove',
  'keydown',
  'wheel',
  'touchstart',
  'touchmove',
  'scroll',
];

/** Capturing sees events that a handler stops, and the scrolling of an inner pane. */
const OPTIONS = { capture: true, passive: true };

/** Calls `listener` on each of these events in the page. Returns the function that lets go. */
export function onActivity(events: readonly string[], listener: () => void): () => void {
  const page = globalThis.document && globalThis.window;
  events.forEach((type) => page?.addEventListener(type, listener, OPTIONS));
  return () => events.forEach((type) => page?.removeEventListener(type, listener, OPTIONS));
}
