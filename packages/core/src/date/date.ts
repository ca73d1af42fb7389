import { check, show, warnOnce } from '../check';
import { type Clock, wallNow } from '../clock/clock';
import { DIGITS, doubtOfText, parseDate } from './date-text';

/**
 * A time of day: a `Date`; epoch ms, as a number, a bigint or text; an ISO or SQL string; a Day.js,
 * Moment or Luxon object; a `Temporal.Instant` or `ZonedDateTime`; or a Firestore or protobuf
 * timestamp, also as JSON has it.
 */
export type DateLike =
  | Date
  | number
  | bigint
  | string
  | { toDate(): Date }
  | { toJSDate(): Date }
  | { readonly epochMilliseconds: number }
  | { readonly seconds: number | bigint | string; readonly nanoseconds: number; minutes?: never }
  | { readonly seconds: number | bigint | string; readonly nanos: number }
  | { readonly seconds: bigint | string }
  | { readonly _seconds: number; readonly _nanoseconds: number };

/** A time of day, as a `DateLike`. `null` and `undefined` switch off, and `false` pauses. */
export type Until = DateLike | false | null | undefined;

const FORMS =
  '. Give a Date, epoch ms, an ISO or SQL string, a Day.js, Moment or Luxon object,' +
  ' or a Temporal Instant or ZonedDateTime.';

/** How a `Date`, Day.js or Moment, and Luxon give their time. */
const READERS = ['getTime', 'toDate', 'toJSDate'] as const;

/** A year, a month and a day with nothing between them, and perhaps a time. */
const PACKED_DATE = /^(19|2[01])\d\d(0[1-9]|1[0-2])[0-3]\d([0-2]\d([0-5]\d){1,2})?$/;

/** Reads a time of day, with no side effect. */
export function toEpochMs(date: DateLike): number {
  const time = new Date(unwrap(date)).getTime();
  if (Number.isNaN(time)) check(false, 'date', date, whyInvalid(date) + FORMS);
  return time;
}

/** Whether it is a date of the language or of a library, valid or not. */
export const isDateObject = (value: unknown): boolean =>
  [...READERS, 'epochMilliseconds'].some((name) => name in Object(value)) || !!plainTypeOf(value);

/** Whether it is a Firestore or protobuf timestamp that has lost its methods. */
export const isTimestamp = (value: unknown): boolean => !Number.isNaN(readTimestamp(value));

/**
 * Warns if a valid date may not mean what it was taken for, unless another date has had the same
 * warning. Returns whether it is in doubt.
 */
export function warnOfDate(date: unknown, clock: Clock): boolean {
  if (typeof date !== 'string' && !isNumeric(date)) return false;
  const time = toEpochMs(date as DateLike);
  const doubt = isNumeric(date) ? doubtOfNumber(date, time, clock) : doubtOfText(date as string);
  if (doubt) {
    const read = new Date(time).toISOString();
    warnOnce(doubt, `tickover: the date ${show(date)} was read as ${read}. ${doubt}`);
  }
  return !!doubt;
}

const isNumeric = (value: unknown): boolean =>
  typeof value === 'string'
    ? DIGITS.test(value.trim())
    : typeof value === 'number' || typeof value === 'bigint';

function doubtOfNumber(date: unknown, time: number, clock: Clock): string | undefined {
  // On a test's clock, which may well stand in 1970, small numbers are honest.
  const isTestTime = time < 1e10 && wallNow(clock) <= 1e11;
  if (PACKED_DATE.test(String(time)) && (typeof date === 'string' || !isTestTime)) {
    return 'Digits alone are epoch ms. If it is a year, a month and a day, write it in that form.';
  }
  // As seconds, these are the years 2001 to 2286.
  if (time >= 1e9 && time < 1e10 && !isTestTime) return 'If it is in seconds, multiply it by 1000.';
  // As microseconds, 2001 to 2223. The greatest date of all, 8.64e15, often stands for "never".
  return time >= 1e15 && time < 8e15 ? 'If it is in microseconds, divide it by 1000.' : undefined;
}

/** The cause, where the value alone would look like a good date. */
function whyInvalid(date: unknown): string {
  const plainType = plainTypeOf(date);
  if (plainType) return `. A ${plainType} has no time zone, so it is no point in time`;
  const isNanoseconds = isNumeric(date) && Number(date) >= 1e18 && Number(date) < 1e19;
  return isNanoseconds ? '. If it is in nanoseconds, divide it by a million' : '';
}

/** The name of a `Temporal.PlainDate` or one of its kind. */
const plainTypeOf = (value: unknown): string | undefined =>
  /^Temporal\.Plain\w+/.exec(Object(value)[Symbol.toStringTag])?.[0];

function unwrap(date: DateLike): number {
  if (typeof date === 'string') return parseDate(date);
  if (typeof date === 'number' || typeof date === 'bigint') return Number(date);
  const parts = Object(date) as Partial<Record<(typeof READERS)[number], () => Date | number>>;
  const { epochMilliseconds } = parts as { epochMilliseconds?: number };
  const reader = READERS.find((name) => name in parts);
  return epochMilliseconds ?? (reader ? +parts[reader]!() : readTimestamp(date));
}

function readTimestamp(value: unknown): number {
  const parts = Object(value) as Record<string, unknown>;
  // Durations have seconds too.
  if (['days', 'hours', 'minutes', 'milliseconds'].some((unit) => unit in parts)) return NaN;
  // Protobuf's 64-bit seconds come as text, a bigint or a Long.
  const seconds = Number(String(parts.seconds ?? parts._seconds) || NaN);
  const nanoseconds = parts.nanoseconds ?? parts._nanoseconds ?? parts.nanos;
  // Protobuf leaves out a 0, but `{ seconds: 30 }` is a duration, and no date in 1970.
  if (nanoseconds === undefined) return seconds >= 1e8 ? seconds * 1000 : NaN;
  return seconds * 1000 + Math.floor(Number(nanoseconds) / 1e6);
}
