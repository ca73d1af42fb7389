import type { Clock } from '../clock/clock';
import { toEpochMs, warnOfDate } from '../date/date';
import { DEVELOPMENT } from '../development';
import type { IdleOptions } from './types';

/**
 * The epoch ms that the `lastActive` option gives, if any. A value from storage can be anything,
 * and must not keep the timer from running, so an error only goes to `onError`. A render passes none.
 */
export function readLastActive(
  option: IdleOptions['lastActive'],
  clock: Clock,
  onError?: (error: unknown) => void,
): number | undefined {
  try {
    const date = typeof option === 'function' ? option() : option;
    if (date == null) return undefined;
    const time = toEpochMs(date);
    if (DEVELOPMENT && onError) warnOfDate(date, clock);
    return time;
  } catch (error) {
    onError?.(error);
    return undefined;
  }
}
