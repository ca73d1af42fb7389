import { type Debounced, ThrottleEngine, type ThrottleOptions as CoreOptions } from 'tickover';
import type { Reactive } from './options';
import { createPacedCallback } from './paced';
import type { TimeoutSource } from './source';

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
  return createPacedCallback(ThrottleEngine, callback as () => unknown, delay, options);
}
