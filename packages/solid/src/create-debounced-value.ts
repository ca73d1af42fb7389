import type { Accessor } from 'solid-js';
import { type EqualsOption, DebounceEngine, type DebounceOptions } from 'tickover';
import type { Reactive } from './options';
import { createPacedValue } from './paced';
import type { TimeoutSource } from './source';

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
  return createPacedValue(DebounceEngine, source, delay, options);
}
