import { whenChanged } from '../changes';
import { listen, releaseAll } from './listen';
import type { Condition } from './types';

/**
 * True while the page is hidden, and false where there is no DOM.
 *
 * @example
 * interval(nextSlide, 5000, { pauseWhen: pageHidden });
 */
export const pageHidden: Condition = /* @__PURE__ */ hostCondition(
  () => globalThis.document?.visibilityState === 'hidden',
  () => globalThis.document ?? {},
  ['visibilitychange'],
);

/**
 * True while the browser says that it is offline, and false where there is no DOM.
 *
 * @example
 * poll(fetchStatus, 2000, { pauseWhen: offline });
 */
export const offline: Condition = /* @__PURE__ */ hostCondition(
  () => globalThis.navigator?.onLine === false,
  () => globalThis,
  ['online', 'offline'],
);

function hostCondition(
  get: () => boolean,
  target: () => Partial<EventTarget>,
  events: string[],
): Condition {
  return {
    get,
    subscribe(listener) {
      const onEvent = whenChanged(() => [get()], listener);
      return releaseAll(events.map((type) => listen(target(), type, onEvent)));
    },
  };
}
