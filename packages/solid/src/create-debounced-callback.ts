import { type Debounced, DebounceEngine, type DebounceOptions } from 'tickover';
import type { Reactive } from './options';
import { createPacedCallback } from './paced';
import type { TimeoutSource } from './source';

/**
 * A function that calls `callback` `delay` ms after its last call. Its `pending()` is reactive.
 * Disposal drops a pending call, unless `flushOnExit` is set.
 *
 * @example
 * const search = createDebouncedCallback(setQuery, 300);
 */
export function createDebouncedCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: TimeoutSource,
  options?: Reactive<DebounceOptions>,
): Debounced<Args> {
  return createPacedCallback(DebounceEngine, callback as () => unknown, delay, options);
}
