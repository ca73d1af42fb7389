import { checkCallback } from '../check';
import { type Clock, defaultClock } from '../clock/clock';
import { toDelay } from './delay';
import { Period } from './period';
import type { Delay, LiveOptions } from './types';

/**
 * A timeout or an interval that follows a delay, and has no controls, options or count. Returns the
 * function that takes each delay.
 */
export function bareTimer(
  callback: () => unknown,
  repeats: boolean,
  clock: Clock = defaultClock,
  policy?: LiveOptions['onDelayChange'],
): (delay: Delay) => void {
  checkCallback(callback);
  let finished = false;
  const period = new Period(clock, repeats, () => {
    finished = !repeats;
    callback();
  });

  return (input) => {
    const delay = toDelay(input, repeats);
    if (delay == null) {
      finished = false;
      period.reset();
    } else if (delay === false) {
      period.pause();
    } else if (!finished) {
      period.setDelay(delay, policy);
      period.resume();
    }
  };
}
