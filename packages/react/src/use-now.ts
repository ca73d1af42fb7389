import { useContext, useMemo } from 'react';
import {
  type ClockOption,
  type DisplayOptions,
  type NowStep,
  NowView,
  quietKey,
} from 'tickover/internal';
import { NowSubscription, type Tick } from './internal/now-subscription';
import { useTickState } from './internal/tick-updater';
import { ClockContext, SettingsContext } from './internal/time-context';
import { useHydrating } from './internal/use-instance';
import { useLifecycle } from './internal/use-lifecycle';

/** Options of `useNow`. */
export interface NowOptions extends ClockOption, Pick<DisplayOptions, 'quietWhen'> {
  /**
   * The zone in which a `'minute'`, `'hour'` or `'day'` begins. Default: the provider's, or the
   * device's.
   */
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
 * `'minute'`, `'hour'` or `'day'` begins. All its users render together. It is `undefined` on the
 * server and while hydrating.
 *
 * @example
 * const now = useNow(60_000);
 */
export function useNow(every?: NowStep, options?: NowOptions): number | undefined;
export function useNow(every?: NowStep, given?: NowOptions): number | undefined {
  const options = given ?? {};
  const settings = useContext(SettingsContext);
  const providedClock = useContext(ClockContext);
  const { clock = providedClock } = options;
  const timeZone = options.timeZone ?? settings.timeZone;
  const hydrating = useHydrating();
  const { instance: updater, tick } = useTickState<Tick>(hydrating);
  const subscription = useMemo(
    () => new NowSubscription(new NowView(every, { clock, timeZone }), updater),
    [every, clock, timeZone, updater],
  );
  const time = hydrating ? undefined : subscription.timeAt(tick);
  useLifecycle(subscription, { time, tick, options, changes: subscription }, quietKey(options));
  const serverNow = updater.hasHydrated ? settings.serverNow : undefined;
  return time ?? subscription.view.get(true, serverNow, options);
}
