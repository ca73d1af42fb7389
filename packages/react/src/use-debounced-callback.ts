import { debounce, type Debounced, type DebounceOptions, type Delay } from 'tickover';
import type { Kind } from './binding';
import { useEngine } from './use-engine';

const DEBOUNCE: Kind<Debounced<unknown[]>, Delay> = {
  create: debounce,
  setInput: (debounced, delay) => debounced.setDelay(delay),
};

/**
 * A function, the same for life, that calls the newest `callback` `delay` ms after its last call.
 * Unmounting drops a pending call.
 *
 * @example
 * const search = useDebouncedCallback((text: string) => setQuery(text), 300);
 */
export function useDebouncedCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: Delay,
  options?: DebounceOptions,
): Debounced<Args> {
  return useEngine(DEBOUNCE, callback as () => unknown, delay, options);
}
