/* Finds valid dates that may not mean what they were read as. Only development builds use it. */
import { type Clock, wallNow } from '../clock/clock';
import { ISO_OR_SQL, isNumeric, normalise, TIME } from './date-text';

/** A year, a month and a day with nothing between them, and perhaps a time. */
const PACKED_DATE = /^(19|2[01])\d\d(0[1-9]|1[0-2])[0-3]\d([0-2]\d([0-5]\d){1,2})?$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/i;
const MONTH = /\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*/i;
/** The orders of a month in words, a day, a whole year and a time that every engine reads. */
const PORTABLE =
  /^((<month> \d\d?|\d\d?[ -]<month>)[ -]\d{4}( <time>)?|<month> \d\d? <time> \d{4})$/;
/** Beside a month in words, not every engine reads 10:00PM, 10:00:00.5, 10:00Z or 10:00+0100. */
const UNPORTABLE_TIME = /\d[ap]m|:\d\d\.\d|[\d ]Z\b| \d+:\d\d[+-]/i;

/** The year 0001, from a day before it begins in UTC: .NET writes its first moment in any zone. */
const YEAR_ONE = { from: -62_135_683_200_000, until: -62_104_060_800_000 };

/** Advice on a date that was read as the epoch ms `time`, if it may mean something else. */
export function ambiguityOf(date: unknown, time: number, clock: Clock): string | undefined {
  if (time >= YEAR_ONE.from && time < YEAR_ONE.until) {
    return 'Go and .NET send the year 0001 for no date. If there is none, give null.';
  }
  if (isNumeric(date)) return ambiguityOfNumber(date, time, clock);
  return typeof date === 'string' ? ambiguityOfText(date) : undefined;
}

/** Advice on a number that was read as the epoch ms `time`, if it looks like something else. */
function ambiguityOfNumber(date: unknown, time: number, clock: Clock): string | undefined {
  // A test's clock may be in 1970, where small timestamps are meant as they are.
  const isTestTime = time < 1e10 && wallNow(clock) <= 1e11;
  if (PACKED_DATE.test(String(time)) && (typeof date === 'string' || !isTestTime)) {
    return 'Digits alone are epoch ms. If it is a year, a month and a day, write it in that form.';
  }
  // As seconds, these are the years 2001 to 2286.
  if (time >= 1e9 && time < 1e10 && !isTestTime) return 'If it is in seconds, multiply it by 1000.';
  // As microseconds, 2001 to 2223. The greatest date of all, 8.64e15, often stands for "never".
  return time >= 1e15 && time < 8e15 ? 'If it is in microseconds, divide it by 1000.' : undefined;
}

/** Advice on text whose meaning depends on the zone, the browser or the country. */
function ambiguityOfText(given: string): string | undefined {
  const text = normalise(given);
  const [, date, , time, hours, , utc] = ISO_OR_SQL.exec(text) ?? [];
  if (date) {
    // A form gives local time, with a T and at most ms. The rest comes from a server, often in UTC.
    return time && !hours && !utc && / |[.,]\d{4}/.test(text)
      ? "It has no zone, so the device's was used. If it is in UTC, add a Z."
      : undefined;
  }

  const [, letters, offset] = TIME.exec(text) ?? [];
  if (letters && !offset && !/^(Z|UTC?|GMT)$/i.test(letters)) {
    return 'The same letters can stand for several zones, so give an offset such as -06:00.';
  }
  const order = text
    .replace(WEEKDAY, '')
    .replace(TIME, ' <time> ')
    .replace(MONTH, '<month>')
    .replace(/[ ,]+/g, ' ');
  return PORTABLE.test(order.trim()) && !UNPORTABLE_TIME.test(text)
    ? undefined
    : 'Other browsers or countries may read it differently, so write it in that form.';
}
