import { attempt } from '../scheduler/attempt';
import { pageHidden } from './conditions';

const listeners = /* @__PURE__ */ new Set<() => void>();

function dispatch({ type }: Event): void {
  if (type !== 'visibilitychange' || !pageHidden.get()) listeners.forEach((each) => attempt(each));
}

function setHostListeners(method: 'addEventListener' | 'removeEventListener'): void {
  globalThis.document?.[method]?.('visibilitychange', dispatch);
  for (const type of ['focus', 'online']) globalThis[method]?.(type, dispatch);
}

/**
 * Calls `listener` when the page is shown or focused, or comes online, one of which follows most
 * sleeps. Returns the function that removes the listener.
 */
export function onPageReturn(listener: () => void): () => void {
  if (!listeners.size) setHostListeners('addEventListener');
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) setHostListeners('removeEventListener');
  };
}
