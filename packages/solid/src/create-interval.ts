import { IntervalEngine, type Timer, type TimerOptions } from 'tickover/internal';
import { bindEngine, sourceOf } from './internal/bind-engine';
import { keyReader, type Reactive, type ReactiveKey } from './internal/options';
import { detached } from './internal/reactivity';
import { resultOf } from './internal/result';
import type { TimeoutSource } from './internal/source';

/** Options of `createInterval`. */
export interface IntervalOptions extends Reactive<TimerOptions>, ReactiveKey {}

/**
 * Calls `callback` every `delay` ms, without drift. A new delay does not start over; `false`
 * pauses and `null` switches off. The timer's `status` and `count` are reactive.
 *
 * @example
 * const slides = createInterval(nextSlide, speed);
 */
export function createInterval(
  callback: () => unknown,
  delay: TimeoutSource,
  options?: IntervalOptions,
): Timer {
  const create = (fixed: TimerOptions): IntervalEngine =>
    new IntervalEngine(detached(callback), fixed);
  return resultOf(bindEngine(create, sourceOf(delay), options, keyReader(options)));
}
