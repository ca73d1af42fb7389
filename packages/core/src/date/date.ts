import { check, show } from '../check';
import type { Clock } from '../clock/clock';
import { isObject } from '../contents';
import { DEVELOPMENT } from '../development';
import { warnOnce } from '../log';
import { ambiguityOf } from './ambiguity';
import { isNumeric, parseDate } from './date-text';

/**
 * A point in time: a `Date`; epoch ms, as a number, a bigint or text; an ISO or SQL string; a Day.js,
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

/** A point in time, as a `DateLike`. `null` and `undefined` switch off, and `false` pauses. */
export type Until = DateLike | false | null | undefined;

const FORMS =
  '. Give a Date, epoch ms, an ISO or SQL string, a Day.js, Moment or Luxon object,' +
  ' or a Temporal Instant or ZonedDateTime.';

/** The methods that give the time of a `Date`, a Day.js or Moment object, and a Luxon one. */
const READERS = ['getTime', 'toDate', 'toJSDate'] as const;

/** The timestamp of a date. Throws if it is invalid, and has no side effect. */
export function toEpochMs(date: DateLike): number {
  const time = new Date(unwrap(date)).getTime();
  if (Number.isNaN(time)) check(false, 'date', date, DEVELOPMENT ? whyInvalid(date) + FORMS : '');
  return time;
}

/** Whether it is a `Date`, a Temporal date or a library's, valid or not. */
export const isDateObject = (value: unknown): boolean =>
  isObject(value) &&
  (READERS.some((name) => name in value) || 'epochMilliseconds' in value || !!plainTypeOf(value));

/** Whether it is a Firestore or protobuf timestamp that has lost its methods. */
export const isTimestamp = (value: unknown): boolean => !Number.isNaN(readTimestamp(value));

/** In development, warns of an ambiguous date, once for each cause. Returns whether it is one. */
export const warnOfDate = (date: unknown, clock: Clock): boolean =>
  DEVELOPMENT ? warnIfAmbiguous(date, clock) : false;

function warnIfAmbiguous(date: unknown, clock: Clock): boolean {
  const time = new Date(unwrap(date as DateLike)).getTime();
  const advice = ambiguityOf(date, time, clock);
  if (advice) {
    const read = new Date(time).toISOString();
    warnOnce(advice, `tickover: the date ${show(date)} was read as ${read}. ${advice}`);
  }
  return !!advice;
}

/** Explains an invalid date that looks valid when it is printed. */
function whyInvalid(date: unknown): string {
  const plainType = plainTypeOf(date);
  if (plainType) return `. A ${plainType} has no time zone, so it is no point in time`;
  const isNanoseconds = isNumeric(date) && Number(date) >= 1e18 && Number(date) < 1e19;
  return isNanoseconds ? '. If it is in nanoseconds, divide it by a million' : '';
}

/** The name of a `Temporal.PlainDate` or another Temporal type with no zone. */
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
