import { type Clock, defaultClock } from './clock';
import { deferredClock } from './deferred-clock';
import { hasFrames, requestFrame } from './host';

/** Frames are requested from this many ms before the deadline, in case the host timer is late. */
const LEAD_TIME = 20;

/**
 * A clock that runs callbacks in the first animation frame at or after their deadline, and so
 * not at all in a hidden tab. Without `requestAnimationFrame` it is the default clock.
 *
 * @example
 * interval(nextSlide, 5000, { clock: frameClock });
 */
export const frameClock: Clock = /* @__PURE__ */ deferredClock((callback, ms) => {
  if (!hasFrames()) return undefined;

  const deadline = defaultClock.now() + ms;
  const nextFrame = (): void => {
    cancel = requestFrame(() => (defaultClock.now() < deadline ? nextFrame() : callback()));
  };

  let cancel = (): void => defaultClock.clearTimeout(wait);
  const wait = ms > LEAD_TIME ? defaultClock.setTimeout(nextFrame, ms - LEAD_TIME) : nextFrame();
  return () => cancel();
});
