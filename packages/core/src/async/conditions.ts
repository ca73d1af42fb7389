import { trackChanges } from '../timer/changes';
import type { Condition } from '../timer/types';

/** Holds while the page is hidden. `false` where there is no DOM. */
export const pageHidden: Condition = /* @__PURE__ */ hostCondition(
  () => globalThis.document?.visibilityState === 'hidden',
  () => globalThis.document,
  ['visibilitychange'],
);

/** Holds while the browser says that it is offline. `false` where there is no DOM. */
export const offline: Condition = /* @__PURE__ */ hostCondition(
  () => globalThis.navigator?.onLine === false,
  () => globalThis,
  ['online', 'offline'],
);

/** A condition with one host listener per event, which exists only while someone subscribes. */
function hostCondition(
  get: () => boolean,
  target: () => Partial<EventTarget> | undefined,
  events: string[],
): Condition {
  const changes = trackChanges(() => [get()]);
  const users = new Set<() => void>();
  return {
    get,
    subscribe(listener) {
      if (!users.size) events.forEach((it) => target()?.addEventListener?.(it, changes.notify));
      const unsubscribe = changes.subscribe(listener);
      users.add(unsubscribe);
      return () => {
        unsubscribe();
        if (!users.delete(unsubscribe) || users.size) return;
        events.forEach((it) => target()?.removeEventListener?.(it, changes.notify));
      };
    },
  };
}
