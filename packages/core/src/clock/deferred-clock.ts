import { type Clock, defaultClock } from './clock';

type Cancel = () => void;

/** The default clock with another way to wait. `wait` gives `undefined` if the host lacks it. */
export function deferredClock(
  wait: (callback: () => void, ms: number) => Cancel | undefined,
): Clock {
  const waitOnTimer = (callback: () => void, ms: number): Cancel => {
    const id = defaultClock.setTimeout(callback, ms);
    return () => defaultClock.clearTimeout(id);
  };
  return {
    now: defaultClock.now,
    wallNow: () => Date.now(),
    setTimeout: (callback, ms) => wait(callback, ms) ?? waitOnTimer(callback, ms),
    clearTimeout: (cancel) => (cancel as Cancel)(),
  };
}
