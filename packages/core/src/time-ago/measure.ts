import { dayOf, nextBoundary } from '../date/calendar';
import { MS_PER } from '../date/duration';
import type { TimeAgoUnit } from './types';
import type { NextChange } from './watch-label';

/** How far a date is from now, in whole units, and until when that holds. */
export interface Distance extends NextChange {
  value: number;
  unit: TimeAgoUnit;
}

/** Units with their ms, from the largest down. */
export type Units = [TimeAgoUnit, number][];

export const UNITS: Units = [
  ['year', 31_536_000_000],
  ['month', 2_628_000_000],
  ['week', 604_800_000],
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
  ['second', 1000],
];

/** The distance to `time` in the largest of `units` of which there is a whole one. */
export function measureElapsed(time: number, now: number, units: Units): Distance {
  const ahead = time - now;
  const index = units.findIndex(([, size]) => Math.abs(ahead) >= size);
  // With no unit found, the index is that of the smallest.
  const [unit, size] = units.at(index)!;
  if (index < 0) return { value: 0, unit: 'second', size, until: time + size };

  const value = Math.trunc(ahead / size);
  const larger = units[index - 1]?.[1] ?? Infinity;
  const until = value > 0 ? time - value * size + 1 : time + Math.min((1 - value) * size, larger);
  return { value, unit, size, until };
}

/**
 * The distance to `time`, which falls on `day`, as a chat gives it: in calendar days, or else in
 * `units`, which are below a day, if it is today or under an hour away.
 */
export function measureOnCalendar(
  time: number,
  day: number,
  now: number,
  units: Units,
  timeZone: string | undefined,
): Distance {
  const days = day - dayOf(now, timeZone);
  const midnight = nextBoundary(now, MS_PER.days, timeZone);
  if (units.length && (!days || Math.abs(time - now) < MS_PER.hours)) {
    const elapsed = measureElapsed(time, now, units);
    return { ...elapsed, until: Math.min(elapsed.until, midnight) };
  }
  const underAnHourAway = units.length && time > now ? time - MS_PER.hours + 1 : Infinity;
  return {
    value: days,
    unit: 'day',
    size: MS_PER.days,
    until: Math.min(underAnHourAway, midnight),
  };
}
