import { type Delay, type EqualsOption, debouncing, type DebounceOptions } from 'tickover/internal';
import { usePacedValue } from './internal/use-paced-value';

/** Options of `useDebouncedValue`. */
export interface DebouncedValueOptions<T> extends DebounceOptions, EqualsOption<T> {}

/**
 * `value`, once it has stayed the same for `delay` ms.
 * It starts as `value`, and a change that is undone in time causes no render.
 *
 * @example
 * const query = useDebouncedValue(text, 300);
 */
export function useDebouncedValue<T>(
  value: T,
  delay: Delay,
  options?: DebouncedValueOptions<T>,
): T {
  return usePacedValue(debouncing, value, delay, options);
}
