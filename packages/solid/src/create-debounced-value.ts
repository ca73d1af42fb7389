import type { Accessor } from 'solid-js';
import { type EqualsOption, debouncing, type DebounceOptions } from 'tickover/internal';
import type { Reactive } from './internal/options';
import { createPacedValue } from './internal/paced';
import type { TimeoutSource } from './internal/source';

/** Options of `createDebouncedValue`. */
export interface DebouncedValueOptions<T> extends Reactive<DebounceOptions>, EqualsOption<T> {}

/**
 * The value of `source`, once it has stayed the same for `delay` ms.
 * It starts as that value, and a change that is undone in time is never shown.
 *
 * @example
 * const query = createDebouncedValue(text, 300);
 */
export function createDebouncedValue<T>(
  source: Accessor<T>,
  delay: TimeoutSource,
  options?: DebouncedValueOptions<T>,
): Accessor<T> {
  return createPacedValue(debouncing, source, delay, options);
}
