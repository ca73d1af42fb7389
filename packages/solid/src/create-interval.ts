import { interval, type Timer, type TimerOptions } from 'tickover';
import type { TimeoutSource } from './drive';
import { reactive } from './fields';
import { startTimer } from './start-timer';

/**
 * Calls `callback` every `delay` ms, without drift. A new delay carries progress over; `false`
 * pauses and `null` switches off. The timer's `status` and `count` are reactive.
 *
 * @example
 * const slides = createInterval(nextSlide, speed);
 */
export function createInterval(
  callback: () => unknown,
  delay: TimeoutSource,
  options?: TimerOptions,
): Timer {
  return reactive(startTimer(interval, callback, delay, options));
}
