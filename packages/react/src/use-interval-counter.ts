import { useEffect, useRef } from 'react';
import type { Delay, TimerOptions } from 'tickover';
import { useHydrating } from './use-hydrating';
import { useInterval } from './use-interval';
import { useTickState } from './use-tick-state';

/**
 * A number that starts at 0 and goes up by one every `delay` ms. Switching off keeps it.
 *
 * @example
 * const dots = '.'.repeat(useIntervalCounter(400) % 4);
 */
export function useIntervalCounter(delay: Delay, options?: TimerOptions): number {
  const ticks = useRef(0);
  const [shown, updater] = useTickState<{ count: number }>(useHydrating());
  useInterval(() => updater.update({ count: ++ticks.current }), delay, options);
  useEffect(() => () => updater.release(), [updater]);
  return shown?.count ?? 0;
}
