import { DelayedFlagEngine, type DelayedFlagOptions } from 'tickover';
import { useEngine } from './use-engine';
import { useLive } from './use-live';

/**
 * Turns true once `flag` has been true for `after` ms, and then stays true for at least `atLeast` ms.
 * So a spinner does not show for a quick load, and never flashes.
 *
 * @example
 * const showsSpinner = useDelayedFlag(isLoading);
 */
export function useDelayedFlag(
  flag: boolean | null | undefined,
  options?: DelayedFlagOptions,
): boolean {
  const engine = useEngine((setup) => new DelayedFlagEngine(setup), flag ? 1 : 0, options);
  return useLive(engine, () => engine.current().shown);
}
