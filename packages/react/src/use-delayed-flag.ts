import { DelayedFlag, type DelayedFlagOptions, toFlagOptions } from 'tickover/internal';
import { useEngine } from './internal/use-engine';
import { useLive } from './internal/use-live';

/**
 * Turns true once `flag` has been true for `after` ms, and then stays true for at least `atLeast` ms.
 * So a spinner does not show for a quick load, and never flashes. A number is `{ after }`.
 *
 * @example
 * const showsSpinner = useDelayedFlag(isLoading);
 */
export function useDelayedFlag(
  flag: boolean | null | undefined,
  options?: DelayedFlagOptions | number,
): boolean {
  const engine = useEngine((setup) => new DelayedFlag(setup), flag ? 1 : 0, toFlagOptions(options));
  return useLive(engine, () => engine.current().shown);
}
