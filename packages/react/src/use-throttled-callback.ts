import { type Debounced, type Delay, throttling, type ThrottleOptions } from 'tickover/internal';
import { useBurst } from './internal/use-burst';

/**
 * A function, the same in every render, that calls the newest `callback` at most once every `delay` ms.
 * Unmounting drops a pending call, unless `flushOnExit` is set. To show whether one is pending, pass
 * the function to `useTimerState`.
 *
 * @example
 * const onScroll = useThrottledCallback(savePosition, 200);
 */
export function useThrottledCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: Delay,
  options?: ThrottleOptions,
): Debounced<Args> {
  return useBurst(throttling, callback as () => unknown, delay, options).paced;
}
