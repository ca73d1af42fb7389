import type { Accessor } from 'solid-js';
import { type EqualsOption, throttling, type ThrottleOptions } from 'tickover/internal';
import type { Reactive } from './internal/options';
import { createPacedValue } from './internal/paced';
import type { TimeoutSource } from './internal/source';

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
  return createPacedValue(throttling, source, delay, options);
}
