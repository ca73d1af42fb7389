import { type Clock, defaultClock } from './clock';
import { deferredClock } from './deferred-clock';

/** A page that is never idle still runs the callback this many ms after its deadline. */
const IDLE_TIMEOUT = 1000;

/**
 * A clock that runs callbacks in idle time after their deadline, at most a second late.
 * Without `requestIdleCallback` it is the default clock.
 *
 * @example
 * interval(sendAnalytics, 30_000, { clock: idleClock });
 */
export const idleClock: Clock = /* @__PURE__ */ deferredClock((callback, ms) => {
  if (typeof requestIdleCallback !== 'function') return undefined;

  let idle: number | undefined;
  const wait = defaultClock.setTimeout(() => {
    idle = requestIdleCallback(() => callback(), { timeout: IDLE_TIMEOUT });
  }, ms);
  return () => (idle === undefined ? defaultClock.clearTimeout(wait) : cancelIdleCallback(idle));
});
