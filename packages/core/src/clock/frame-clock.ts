import { type Clock, defaultClock } from './clock';
import { deferredClock } from './deferred-clock';

/** Frames are watched from this many ms before the deadline, in case the host timer is late. */
const LEAD = 20;

/**
 * A clock that runs callbacks in the first animation frame at or after their deadline, and so
 * not at all in a hidden tab. Without `requestAnimationFrame` it is the default clock.
 */
export const frameClock: Clock = /* @__PURE__ */ deferredClock((callback, ms) => {
  if (typeof requestAnimationFrame !== 'function') return undefined;

  const deadline = defaultClock.now() + ms;
  let frame: number | undefined;
  const nextFrame = (): void => {
    frame = requestAnimationFrame(() => (defaultClock.now() < deadline ? nextFrame() : callback()));
  };

  const wait = ms > LEAD ? defaultClock.setTimeout(nextFrame, ms - LEAD) : nextFrame();
  return () =>
    frame === undefined ? defaultClock.clearTimeout(wait) : cancelAnimationFrame(frame);
});
