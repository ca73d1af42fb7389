import { type Debounced, debouncing, type DebounceOptions as CoreOptions } from 'tickover/internal';
import type { Reactive } from './internal/options';
import { createPacedCallback } from './internal/paced';
import type { TimeoutSource } from './internal/source';

/** Options of `createDebouncedCallback`. */
export type DebounceOptions = Reactive<CoreOptions>;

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
  options?: DebounceOptions,
): Debounced<Args> {
  return createPacedCallback(debouncing, callback as () => unknown, delay, options);
}
