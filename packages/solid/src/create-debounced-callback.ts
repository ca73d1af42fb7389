import { debounce, type Debounced, type DebounceOptions } from 'tickover';
import { drive, type TimeoutSource, undriven } from './drive';
import { detached } from './reactivity';

/**
 * A function that calls `callback` `delay` ms after its last call. Disposal drops a pending call.
 *
 * @example
 * const search = createDebouncedCallback(setQuery, 300);
 */
export function createDebouncedCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: TimeoutSource,
  options?: DebounceOptions,
): Debounced<Args> {
  const debounced = debounce(detached(callback), false, undriven(options));
  drive(debounced, delay, debounced.setDelay);
  return debounced;
}
