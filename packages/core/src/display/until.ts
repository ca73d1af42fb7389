import { check } from '../check';

/**
 * A time of day: a `Date`, epoch ms, or a string that means what `new Date(string)` makes of it.
 * `null` and `undefined` switch off, and `false` pauses.
 */
export type Until = Date | number | string | false | null | undefined;

export function toEpochMs(until: Until): number | false | null | undefined {
  if (until == null || until === false) return until;
  const readable = typeof until === 'number' || typeof until === 'string' || until.getTime;
  const time = readable ? new Date(until).getTime() : NaN;
  check(!Number.isNaN(time), 'date', until);
  return time;
}
