import { type Debounced, debouncing, type DebounceOptions, type Delay } from 'tickover/internal';
import { useBurst } from './internal/use-burst';

/**
 * A function, the same in every render, that calls the newest `callback` `delay` ms after its last
 * call. Unmounting drops a pending call, unless `flushOnExit` is set. To show whether one is
 * pending, pass the function to `useTimerState`.
 *
 * @example
 * const search = useDebouncedCallback((text: string) => setQuery(text), 300);
 */
export function useDebouncedCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: Delay,
  options?: DebounceOptions,
): Debounced<Args> {
  return useBurst(debouncing, callback as () => unknown, delay, options).paced;
}
