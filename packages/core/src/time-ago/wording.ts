import { check } from '../check';
import { MS_PER } from '../date/duration';
import { formatterOf, type Locale } from '../date/locale';
import { DEVELOPMENT } from '../development';
import type { Distance } from './measure';
import type { TimeAgoOptions } from './types';

/** The earliest `Date` is on this day in UTC, and on the day before further west. */
const FIRST_DAY = -1e8;

export function checkIntl(): void {
  const advice = DEVELOPMENT ? '. This host has no Intl.RelativeTimeFormat, so give one.' : '';
  check(globalThis.Intl?.RelativeTimeFormat, 'format', undefined, advice);
}

/** "now", "3 minutes ago", or on the calendar "yesterday". */
export function wordDistance({ value, unit }: Distance, options: TimeAgoOptions): string {
  const { locale, style = 'long', calendar } = options;
  checkIntl();
  // Off the calendar, 'auto' would call 47 hours "yesterday".
  const numeric = !value || (calendar && unit === 'day') ? 'auto' : 'always';
  return formatterOf(Intl.RelativeTimeFormat, locale, { style, numeric }).format(value, unit);
}

/** "Mar 12", with the year unless it is that of `today`. Both are numbers of days, as from `dayOf`. */
export function wordDay(day: number, today: number, locale: Locale): string {
  const word = (which: number, fields: Intl.DateTimeFormatOptions): string =>
    formatterOf(Intl.DateTimeFormat, locale, { ...fields, timeZone: 'UTC' }).format(
      Math.max(which, FIRST_DAY) * MS_PER.days,
    );
  // Intl compares the years, since a locale's calendar may not begin in January.
  const isThisYear = word(day, { year: 'numeric' }) === word(today, { year: 'numeric' });
  return word(day, { year: isThisYear ? undefined : 'numeric', month: 'short', day: 'numeric' });
}
