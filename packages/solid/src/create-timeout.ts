import { timeout, type Timer, type TimerOptions } from 'tickover';
import type { TimeoutSource } from './drive';
import { reactive } from './fields';
import { startTimer } from './start-timer';

/**
 * Calls `callback` once, after `delay` ms. A new delay carries progress over; `false` pauses and
 * `null` switches off. The timer's `status` and `count` are reactive.
 *
 * @example
 * createTimeout(dismiss, () => !hovered() && 4000);
 */
export function createTimeout(
  callback: () => unknown,
  delay: TimeoutSource,
  options?: TimerOptions,
): Timer {
  return reactive(startTimer(timeout, callback, delay, options));
}
