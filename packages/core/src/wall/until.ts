import { check } from '../check';
import { type Clock, wallNow } from '../clock/clock';

/**
 * A time of day: a `Date`; epoch ms, as a number or as text; an ISO or SQL string; a Day.js, Moment
 * or Luxon object; or a `Temporal.Instant` or `ZonedDateTime`.
 */
export type DateLike =
  | Date
  | number
  | string
  | { toDate(): Date }
  | { toJSDate(): Date }
  | { readonly epochMilliseconds: number };

/** A time of day, as a `DateLike`. `null` and `undefined` switch off, and `false` pauses. */
export type Until = DateLike | false | null | undefined;

const FORMS =
  '. Give a Date, epoch ms, an ISO or SQL string, a Day.js, Moment or Luxon object,' +
  ' or a Temporal Instant or ZonedDateTime.';

/** How a `Date`, Day.js or Moment, and Luxon give their time. */
const READERS = ['getTime', 'toDate', 'toJSDate'] as const;

/** Four digits alone are a year in ISO 8601. */
const DIGITS = /^(?!\d{4}$)-?\d+(\.\d+)?$/;
const ISO_OR_SQL =
  /^((?:[+-]\d\d)?\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:(Z|UTC)|([+-]\d\d):?(\d\d)?(?:\[.+])?)?)?$/i;
/** A month in words and a whole year leave no doubt of which number is which. */
const IN_WORDS = /^(?=.*\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)).*\b\d{4}\b/i;

/** Reads a time of day, with no side effect. */
export function toEpochMs(date: DateLike): number {
  const time = new Date(typeof date === 'string' ? parse(date.trim()) : unwrap(date)).getTime();
  check(!Number.isNaN(time), 'date', date, FORMS);
  return time;
}

/** Whether it is a date of the language or of a library, valid or not. */
export const isDateObject = (value: unknown): boolean =>
  [...READERS, 'epochMilliseconds'].some((name) => name in Object(value));

/** Warns if a valid date may not mean what it was taken for. Returns whether it did. */
export function warnOfDate(date: unknown, clock: Clock): boolean {
  if (typeof date !== 'string' && typeof date !== 'number') return false;
  const text = String(date).trim();
  const time = toEpochMs(date);
  const isNumber = typeof date === 'number' || DIGITS.test(text);
  // As seconds, these are the years 2001 to 2286. A test's clock may well stand in 1970.
  const doubtful = isNumber
    ? time >= 1e9 && time < 1e10 && wallNow(clock) > 1e11
    : !ISO_OR_SQL.test(text) && !IN_WORDS.test(text);
  const advice = isNumber
    ? 'If it is in seconds, multiply it by 1000.'
    : 'Other browsers or countries may read it differently, so write it in that form.';
  if (doubtful) {
    const read = new Date(time).toISOString();
    console.warn(`tickover: the date ${JSON.stringify(date)} was read as ${read}. ${advice}`);
  }
  return doubtful;
}

function unwrap(date: Exclude<DateLike, string>): number {
  if (typeof date === 'number') return date;
  const parts = Object(date) as Partial<Record<(typeof READERS)[number], () => Date | number>>;
  const { epochMilliseconds } = parts as { epochMilliseconds?: number };
  const reader = READERS.find((name) => name in parts);
  return epochMilliseconds ?? (reader ? +parts[reader]!() : NaN);
}

function parse(text: string): number {
  if (DIGITS.test(text)) return +text;
  const [, date, day, time, utc, hours, minutes = '00'] = ISO_OR_SQL.exec(text) ?? [];
  if (!date) return rollsOver(text) ? NaN : Date.parse(text);
  // Engines roll the 30th of February over into March.
  if (new Date(date).getUTCDate() !== +day!) return NaN;
  const zone = utc ? 'Z' : hours ? `${hours}:${minutes}` : '';
  return Date.parse(time ? `${date}T${time}${zone}` : date);
}

/** Whether a date in no standard form names a day past the end of its month. */
function rollsOver(text: string): boolean {
  const date = text.replace(/T?\d+:\d.*/, '');
  return /\d{4}/.test(date) && /\b(29|30|31)\b/.test(date) && new Date(date).getDate() < 4;
}
