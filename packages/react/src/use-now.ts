import { useContext, useEffect, useInsertionEffect, useMemo } from 'react';
import { type ClockOption, type DisplayOptions, type NowStep, quietKey } from 'tickover';
import { NowSubscription, type Tick } from './now-subscription';
import { ClockContext, SettingsContext } from './time-context';
import { useCommitEffect } from './use-commit-effect';
import { useHydrating } from './use-hydrating';
import { useTickState } from './use-tick-state';

/** Options of `useNow`. */
export interface NowOptions extends ClockOption, Pick<DisplayOptions, 'quietWhen'> {
  /** The zone in which a `'minute'`, `'hour'` or `'day'` begins. Default: the device's. */
  timeZone?: string | undefined;
  /**
   * The value on the server, while hydrating, and until a `serverClock` has its answer. Default: the
   * provider's `serverNow`, or `undefined`.
   */
  serverValue?: number | undefined;
}

/** The time in epoch ms, which is `serverValue` on the server and while hydrating. */
export function useNow(
  every: NowStep | undefined,
  options: NowOptions & { serverValue: number },
): number;
/**
 * The time in epoch ms, with a render on each multiple of `every` ms (default 1000), or as each
 * `'minute'`, `'hour'` or `'day'` begins. All its users render together. It is `undefined` on the server and while hydrating.
 *
 * @example
 * const now = useNow(60_000);
 */
export function useNow(every?: NowStep, options?: NowOptions): number | undefined;
export function useNow(every?: NowStep, options?: NowOptions): number | undefined {
  const settings = useContext(SettingsContext);
  const providedClock = useContext(ClockContext);
  const { clock = providedClock, quietWhen, serverValue } = options ?? {};
  const timeZone = options?.timeZone ?? settings.timeZone;
  const quiet = quietKey(quietWhen);
  const hydrating = useHydrating();
  const subscription = useMemo(
    () => new NowSubscription(every, clock, timeZone),
    [every, clock, timeZone],
  );
  const [tick, updater] = useTickState<Tick>(hydrating);
  const time = hydrating ? undefined : subscription.render(tick);

  useInsertionEffect(() => subscription.commit(time), [subscription, time]);
  useCommitEffect(() => subscription.agree(updater), [subscription, updater]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- an inline list counts by its entries
  useEffect(() => subscription.watch(updater, quietWhen), [subscription, updater, quiet]);
  return time ?? serverValue ?? (updater.hasHydrated ? settings.serverNow : undefined);
}
