import { type Debounced, throttling, type ThrottleOptions as CoreOptions } from 'tickover/internal';
import type { Reactive } from './internal/options';
import { createPacedCallback } from './internal/paced';
import type { TimeoutSource } from './internal/source';

/** Options of `createThrottledCallback`. */
export type ThrottleOptions = Reactive<CoreOptions>;

/**
 * A function that calls `callback` at most once every `delay` ms. Its `pending()` is reactive.
 * Disposal drops a pending call, unless `flushOnExit` is set.
 *
 * @example
 * const onScroll = createThrottledCallback(savePosition, 200);
 */
export function createThrottledCallback<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: TimeoutSource,
  options?: ThrottleOptions,
): Debounced<Args> {
  return createPacedCallback(throttling, callback as () => unknown, delay, options);
}
