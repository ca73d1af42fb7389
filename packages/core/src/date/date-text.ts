/*
 * Dates as text. ISO 8601 and its relatives from SQL, Java and Go are rewritten into the one form
 * that ECMAScript defines. Anything else is left to the host, whose engines disagree.
 */
import { MAX_TEXT } from '../check';

/** Four digits alone are a year in ISO 8601. */
const DIGITS = /^(?!\d{4}$)-?\d+(\.\d+)?$/;

/** ISO 8601 without separators, as in iCalendar: 20270301T120000. */
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)?/i;
/** Captures the date, its day, the time, and either an offset's hours and minutes or a name of UTC. */
export const ISO_OR_SQL =
  /^((?:[+-]\d\d)?\d{4}-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?) ?(?:(?:(?:UTC|GMT)?([+-]\d\d):?(\d\d)?|(Z|UTC|GMT))(?:\[.+]| \(.+\)| [+-]\d+)?)?)?$/i;

/** The reading of a monotonic clock, which Go prints after a time. */
const GO_MONOTONIC = / m=[+-][\d.]+$/;
/** A zone's letters on either side of a numeric offset. Hosts let them override it. */
const LETTERS_AFTER_OFFSET =
  /(:\d\d.*[+-]\d\d(?::?\d\d)?) (?!jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{3,5}\b/i;
const LETTERS_BEFORE_OFFSET = /(:\d\d(?:\.\d+)?(?:\s[ap]m)? )(?!GMT|UTC)[a-z]{2,4}T ?(?=[+-]\d)/i;

/** A time of day in any form, with its zone's letters and its offset. */
export const TIME =
  /T?\d+:\d+(?::\d+(?:\.\d+)?)?(?:\s?[ap]m\b)?(?: ?(?!jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)([a-z]{1,5})\b)?( ?[+-]\d+(?::\d\d)?(?: \(.+\))?)?/i;

/** Whether it is a number, a bigint, or text that is read as epoch ms. */
export const isNumeric = (value: unknown): boolean =>
  typeof value === 'string'
    ? DIGITS.test(value.trim())
    : typeof value === 'number' || typeof value === 'bigint';

/** The epoch ms of a date as text, or `NaN`. */
export function parseDate(given: string): number {
  // Some of the patterns take quadratic time.
  if (given.length > MAX_TEXT) return NaN;
  const text = normalise(given);
  if (DIGITS.test(text)) return +text;
  const [, date, day, time, hours, minutes = '00', utc] = ISO_OR_SQL.exec(text) ?? [];
  if (!date) return rollsOver(text) ? NaN : Date.parse(text);
  // Engines roll the 30th of February over into March.
  if (new Date(date).getUTCDate() !== +day!) return NaN;
  const zone = utc ? 'Z' : hours ? `${hours}:${minutes}` : '';
  return Date.parse(time ? `${date}T${time.replace(',', '.')}${zone}` : date);
}

export const normalise = (text: string): string =>
  text
    .trim()
    .replace(
      BASIC,
      (_, year, month, day, hours, minutes, seconds = '00') =>
        `${year}-${month}-${day}T${hours}:${minutes}:${seconds}`,
    )
    .replace(GO_MONOTONIC, '')
    .replace(LETTERS_AFTER_OFFSET, '$1')
    .replace(LETTERS_BEFORE_OFFSET, '$1');

/** Whether a date in no standard form names a day past the end of its month. */
function rollsOver(text: string): boolean {
  // At noon in the device's zone, the day that is read is the day that is named.
  const noon = text.replace(TIME, ' 12:00 ');
  const read = new Date(noon);
  const shortYear = /\d{4}/.test(noon) ? NaN : read.getFullYear() % 100;
  const namesLateDay = noon.match(/\b(29|30|31)\b/g)?.some((number) => +number !== shortYear);
  return !!namesLateDay && read.getDate() < 4;
}
