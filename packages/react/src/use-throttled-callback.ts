import { type Debounced, type Delay, ThrottleEngine, type ThrottleOptions } from 'tickover';
import { usePacer } from './use-pacer';

/**
 * A function, the same for life, that calls the newest `callback` at most once every `delay` ms.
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
  return usePacer(ThrottleEngine, callback as () => unknown, delay, options).paced;
}
