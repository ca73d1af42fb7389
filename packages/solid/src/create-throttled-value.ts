import type { Accessor } from 'solid-js';
import { type EqualsOption, ThrottleEngine, type ThrottleOptions } from 'tickover';
import type { Reactive } from './options';
import { createPacedValue } from './paced';
import type { TimeoutSource } from './source';

/** Options of `createThrottledValue`. */
export interface ThrottledValueOptions<T> extends Reactive<ThrottleOptions>, EqualsOption<T> {}

/**
 * The value of `source`, changing at most once every `delay` ms.
 * It starts as that value, and a change that is undone in time is never shown.
 *
 * @example
 * const position = createThrottledValue(scrolled, 200);
 */
export function createThrottledValue<T>(
  source: Accessor<T>,
  delay: TimeoutSource,
  options?: ThrottledValueOptions<T>,
): Accessor<T> {
  return createPacedValue(ThrottleEngine, source, delay, options);
}
