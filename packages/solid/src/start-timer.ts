import type { timeout, Timer, TimerOptions } from 'tickover';
import { drive, type TimeoutSource, undriven } from './drive';
import { detached } from './reactivity';

/** Makes a timeout or an interval that follows `delay` and ends with its owner. */
export function startTimer(
  create: typeof timeout,
  callback: () => unknown,
  delay: TimeoutSource,
  options?: TimerOptions,
): Timer {
  const timer = create(detached(callback), false, undriven(options));
  drive(timer, delay, timer.setDelay);
  return timer;
}
