import { useEffect, useInsertionEffect, useMemo } from 'react';
import type { ClockOption } from 'tickover';
import { NowSubscription, type Tick } from './now-subscription';
import { useCommitEffect } from './use-commit-effect';
import { useHydrating } from './use-hydrating';
import { useTickState } from './use-tick-state';

/** Options of `useNow`. */
export interface NowOptions extends ClockOption {
  /** The value on the server and while hydrating. Default: `undefined`. */
  serverValue?: number | undefined;
}

/** The time of day in epoch ms, which is `serverValue` on the server and while hydrating. */
export function useNow(
  every: number | undefined,
  options: NowOptions & { serverValue: number },
): number;
/**
 * The time of day in epoch ms, with a render on each multiple of `every` ms (default 1000), at the same
 * moment for all its users. It is `undefined` on the server and while hydrating.
 *
 * @example
 * const now = useNow(60_000);
 */
export function useNow(every?: number, options?: NowOptions): number | undefined;
export function useNow(every?: number, options?: NowOptions): number | undefined {
  const clock = options?.clock;
  const hydrating = useHydrating();
  const subscription = useMemo(() => new NowSubscription(every, clock), [every, clock]);
  const [tick, updater] = useTickState<Tick>(hydrating);
  const time = hydrating ? undefined : subscription.render(tick);

  useInsertionEffect(() => subscription.commit(time), [subscription, time]);
  useCommitEffect(() => subscription.agree(updater), [subscription, updater]);
  useEffect(() => subscription.watch(updater), [subscription, updater]);
  return time ?? options?.serverValue;
}
