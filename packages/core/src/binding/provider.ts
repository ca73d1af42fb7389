/* What the `TimeProvider` of each framework needs of core. */
import { type DateLike, toEpochMs } from '../date/date';
import { DEVELOPMENT } from '../development';
import { logOnce } from '../log';

/** Reads the `serverNow` prop. An invalid one is logged, and counts as none. */
export function readServerNow(date: DateLike | null | undefined): number | undefined {
  try {
    return date == null ? undefined : toEpochMs(date);
  } catch (error) {
    logOnce(error);
    return undefined;
  }
}

export function warnOfAnotherClock(): void {
  if (!DEVELOPMENT) return;
  console.warn(
    'tickover: TimeProvider reads its clock once, and was given another. Make the clock outside the component.',
  );
}
