import { useContext, useEffect, useMemo, useRef } from 'react';
import {
  quietKey,
  RelativeTime,
  type DateLike,
  type TimeAgoOptions as CoreOptions,
  toEpochMs,
} from 'tickover';
import { DEVELOPMENT } from './development';
import { ClockContext, SettingsContext } from './time-context';
import { useLive } from './use-live';
import { Moment } from './value-observer';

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
  const { style, smallestUnit, calendar, tolerance, format, serverValue } = options;
  const { clock = providedClock } = options;
  const locale = options.locale ?? settings.locale;
  const timeZone = options.timeZone ?? settings.timeZone;
  const [time, language, formats] = [identify(date), String(locale), typeof format];
  const quiet = quietKey(options.quietWhen);
  const { age, fault } = useMemo(
    () => RelativeTime.of(date, { ...options, clock, locale, timeZone }),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- inline arguments count by their values
    [time, language, style, smallestUnit, calendar, timeZone, tolerance, clock, formats, quiet],
  );

  const logged = useRef<unknown>(undefined);
  const warned = useRef<boolean | undefined>(false);
  useEffect(() => {
    const message = fault && String(fault);
    if (message && message !== logged.current) console.error(fault);
    logged.current = message;
    if (DEVELOPMENT) warned.current ||= age?.warn();
  }, [age, fault]);

  return useLive(age, (moment, hasHydrated) => {
    if (!age || (moment !== Moment.Server && !age.awaitsTime)) return age?.text(format);
    return serverValue ?? (hasHydrated ? age.textOnServer(settings.serverNow, format) : undefined);
  });
}

function identify(date: DateLike | null | undefined): unknown {
  try {
    return date && typeof date === 'object' ? toEpochMs(date) : date;
  } catch (error) {
    return String(error);
  }
}
