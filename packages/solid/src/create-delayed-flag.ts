import type { Accessor } from 'solid-js';
import {
  checkCallback,
  DelayedFlag,
  type DelayedFlagOptions,
  toFlagOptions,
} from 'tickover/internal';
import { bindEngine } from './internal/bind-engine';

/**
 * Turns true once `flag()` has been true for `after` ms, and then stays true for at least `atLeast`
 * ms. So a spinner does not show for a quick load, and never flashes. A number is `{ after }`.
 *
 * @example
 * const showsSpinner = createDelayedFlag(job.isLoading);
 */
export function createDelayedFlag(
  flag: Accessor<boolean | null | undefined>,
  options?: DelayedFlagOptions | number,
): Accessor<boolean> {
  checkCallback(flag, 'accessor');
  const create = (fixed: DelayedFlagOptions): DelayedFlag => new DelayedFlag(fixed);
  const { field } = bindEngine(create, () => (flag() ? 1 : 0), toFlagOptions(options));
  return field((it) => it.shown, false);
}
