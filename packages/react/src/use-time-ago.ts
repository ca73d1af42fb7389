import { useEffect, useMemo, useRef } from 'react';
import {
  RelativeTime,
  type DateLike,
  type TimeAgoOptions as CoreOptions,
  toEpochMs,
} from 'tickover';
import { useLive } from './use-live';

/** Options of `useTimeAgo`. */
export interface TimeAgoOptions extends CoreOptions {
  /** The text on the server and while hydrating. Default: `undefined`. */
  serverValue?: string | undefined;
}

/**
 * A date as text such as "3 minutes ago", with a render only when that changes. It is `undefined`
 * for no date, and `serverValue` on the server and while hydrating.
 *
 * @example
 * const age = useTimeAgo(comment.createdAt);
 */
export function useTimeAgo(
  date: DateLike | null | undefined,
  options: TimeAgoOptions = {},
): string | undefined {
  const { locale, style, smallestUnit, tolerance, clock, format, serverValue } = options;
  const [time, language, formats] = [identify(date), String(locale), typeof format];
  const { age, fault } = useMemo(
    () => RelativeTime.of(date, options),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- inline arguments count by their values
    [time, language, style, smallestUnit, tolerance, clock, formats],
  );

  const logged = useRef<unknown>(undefined);
  const warned = useRef<boolean | undefined>(false);
  useEffect(() => {
    const message = fault && String(fault);
    if (message && message !== logged.current) console.error(fault);
    logged.current = message;
    warned.current ||= age?.warn();
  }, [age, fault]);

  return useLive(age, (moment) => (moment === 'server' ? age && serverValue : age?.text(format)));
}

function identify(date: DateLike | null | undefined): unknown {
  try {
    return date && typeof date === 'object' ? toEpochMs(date) : date;
  } catch (error) {
    return String(error);
  }
}
