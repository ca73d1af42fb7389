import {
  type Delay,
  IntervalEngine,
  type KeyOption,
  type Timer,
  type TimerOptions,
} from 'tickover/internal';
import { useEngine } from './internal/use-engine';

/** Options of `useInterval`. */
export interface IntervalOptions extends TimerOptions, KeyOption {}

/**
 * Calls the newest `callback` every `delay` ms, without drift and without rendering. A new delay
 * does not start over; `false` pauses and `null` switches off. Returns the same timer in every render.
 *
 * @example
 * useInterval(() => setSlide(slide + 1), hovered ? false : 5000);
 */
export function useInterval(
  callback: () => unknown,
  delay: Delay,
  options?: IntervalOptions,
): Timer {
  return useEngine((setup) => new IntervalEngine(callback, setup), delay, options, callback).handle;
}

/** Options of `useImmediateInterval`. */
export type ImmediateIntervalOptions = Omit<IntervalOptions, 'immediate'>;

/**
 * `useInterval` that also calls on mount, and each time that it starts afresh.
 *
 * @example
 * useImmediateInterval(refreshBadge, 30_000);
 */
export function useImmediateInterval(
  callback: () => unknown,
  delay: Delay,
  options?: ImmediateIntervalOptions,
): Timer {
  return useInterval(callback, delay, { ...options, immediate: true });
}
