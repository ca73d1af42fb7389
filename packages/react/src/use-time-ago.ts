import { useContext, useMemo, useState } from 'react';
import {
  type DateLike,
  timeAgoKey,
  type TimeAgoOptions as CoreOptions,
  TimeAgoView,
} from 'tickover/internal';
import { ClockContext, SettingsContext } from './internal/time-context';
import { Moment, useLive } from './internal/use-live';

/** Options of `useTimeAgo`. */
export interface TimeAgoOptions extends CoreOptions {
  /**
   * The text on the server, while hydrating, and until a `serverClock` has its answer. Default: that
   * at the provider's `serverNow`, given a `locale`, or `undefined`.
   */
  serverValue?: string | undefined;
}

/**
 * A date as text such as "3 minutes ago", with a render only when that changes. It is `undefined`
 * for no date, and `serverValue` on the server and while hydrating. The first minute reads "now",
 * unless `smallestUnit` is `'second'`.
 *
 * @example
 * const age = useTimeAgo(comment.createdAt);
 */
export function useTimeAgo(
  date: DateLike | null | undefined,
  options: TimeAgoOptions = {},
): string | undefined {
  const settings = useContext(SettingsContext);
  const providedClock = useContext(ClockContext);
  const { clock = providedClock } = options;
  const locale = options.locale ?? settings.locale;
  const all = { ...options, clock, locale, timeZone: options.timeZone ?? settings.timeZone };
  const [logged] = useState({});
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- inline arguments count by their values
  const view = useMemo(() => new TimeAgoView(date, all, logged), timeAgoKey(date, all));
  return useLive(view, (moment, hasHydrated) =>
    view.get(moment === Moment.Server, hasHydrated ? settings.serverNow : undefined, options),
  );
}
