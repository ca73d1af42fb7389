import { type Delay, type EqualsOption, throttling, type ThrottleOptions } from 'tickover/internal';
import { usePacedValue } from './internal/use-paced-value';

/** Options of `useThrottledValue`. */
export interface ThrottledValueOptions<T> extends ThrottleOptions, EqualsOption<T> {}

/**
 * `value`, changing at most once every `delay` ms.
 * It starts as `value`, and a change that is undone in time causes no render.
 *
 * @example
 * const position = useThrottledValue(scrollY, 200);
 */
export function useThrottledValue<T>(
  value: T,
  delay: Delay,
  options?: ThrottledValueOptions<T>,
): T {
  return usePacedValue(throttling, value, delay, options);
}
