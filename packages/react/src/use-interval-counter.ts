import { useEffect, useInsertionEffect, useRef } from 'react';
import type { Delay, TimerOptions } from 'tickover/internal';
import { useTickState } from './internal/tick-updater';
import { useHydrating } from './internal/use-instance';
import { useInterval } from './use-interval';

/**
 * A number that starts at 0 and goes up by one every `delay` ms. Switching off keeps it.
 *
 * @example
 * const dots = '.'.repeat(useIntervalCounter(400) % 4);
 */
export function useIntervalCounter(delay: Delay, options?: TimerOptions): number {
  const ticks = useRef(0);
  const { instance: updater, tick } = useTickState<{ count: number }>(useHydrating());
  useInsertionEffect(() => updater.commit(tick), [updater, tick]);
  useInterval(() => updater.update({ count: ++ticks.current }), delay, options);
  useEffect(() => () => updater.release(), [updater]);
  return tick?.count ?? 0;
}
