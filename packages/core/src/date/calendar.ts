/*
 * Calendar arithmetic in a time zone, where `undefined` is the device's. A zone's offset from UTC is
 * all that is asked of the host. Local time is a timestamp plus that offset, so its days are all
 * 24 hours long, and can be counted by division.
 */
import { check } from '../check';
import { sharedBy } from '../shared-by';
import { MS_PER } from './duration';
import { floorTo } from './step';

/** The option of everything that follows the calendar. */
export interface TimeZoneOption {
  /**
   * The zone whose days and hours count, such as `'Europe/Berlin'`. Default: the provider's, or the
   * device's.
   */
  timeZone?: string | undefined;
}

interface Zone {
  formatter: Intl.DateTimeFormat;
  /** The last result of `nextBoundary` for each unit, since all labels ask for the same one. */
  boundaries: Map<number, { from: number; until: number }>;
}

const zones = new Map<string, Zone>();

/** Throws a `TypeError` that names the zone, unless the host knows it. */
export function checkTimeZone(timeZone: string | undefined): void {
  if (timeZone !== undefined) zoneOf(timeZone);
}

/** The calendar day of a timestamp, as a number of days since 1 January 1970. */
export const dayOf = (time: number, timeZone: string | undefined): number =>
  floorTo(time + offsetAt(time, timeZone), MS_PER.days) / MS_PER.days;

/** The first timestamp of a calendar day, which is 01:00 where daylight saving skips midnight. */
export function startOfDay(day: number, timeZone: string | undefined): number {
  const noonBefore = (day - 0.5) * MS_PER.days;
  return nextBoundary(noonBefore - offsetAt(noonBefore, timeZone), MS_PER.days, timeZone);
}

/** The first timestamp after `time` at which a minute, an hour or a day of `size` ms begins. */
export function nextBoundary(time: number, size: number, timeZone: string | undefined): number {
  // The device's zone can change, so nothing is cached for it.
  const boundaries = timeZone === undefined ? undefined : zoneOf(timeZone).boundaries;
  const from = floorTo(time, 1);
  const last = boundaries?.get(size);
  if (last && from >= last.from && from < last.until) return last.until;
  const until = findBoundary(from, size, timeZone);
  boundaries?.set(size, { from, until });
  return until;
}

function findBoundary(time: number, size: number, timeZone: string | undefined): number {
  const offset = offsetAt(time, timeZone);
  const start = floorTo(time + offset, size);
  let end = start + size - offset;
  if (offsetAt(end, timeZone) === offset) return end;

  // The offset changes on the way: a binary search moves `end` to the moment at which it does.
  for (let before = time; end - before > 1;) {
    const middle = before + Math.floor((end - before) / 2);
    if (offsetAt(middle, timeZone) === offset) before = middle;
    else end = middle;
  }
  const local = end + offsetAt(end, timeZone);
  // An hour that is repeated begins again, while a day only gets longer.
  const begins = floorTo(local, size) !== start || (local === start && size < MS_PER.days);
  return begins ? end : findBoundary(end, size, timeZone);
}

/** The ms by which the zone is ahead of UTC at a timestamp. */
function offsetAt(time: number, timeZone: string | undefined): number {
  const date = new Date(floorTo(time, 1));
  if (timeZone === undefined) return Math.round(date.getTimezoneOffset() * -MS_PER.minutes);

  const [day, hours, minutes, seconds] = zoneOf(timeZone).formatter.format(date).match(/\d+/g)!;
  const sinceUtcMidnight = floorTo(time, MS_PER.seconds) - floorTo(time, MS_PER.days);
  const offset = Date.UTC(1970, 0, 1, +hours!, +minutes!, +seconds!) - sinceUtcMidnight;
  return +day! === date.getUTCDate() ? offset : offset - Math.sign(offset) * MS_PER.days;
}

function zoneOf(timeZone: string): Zone {
  return sharedBy(timeZone, zones, () => {
    let formatter;
    try {
      formatter = new Intl.DateTimeFormat('en-US', {
        timeZone,
        hourCycle: 'h23',
        day: 'numeric',
        hour: 'numeric',
        minute: 'numeric',
        second: 'numeric',
      });
    } catch {
      // Not every host's own error names the value.
    }
    check(formatter, 'timeZone', timeZone);
    return { formatter, boundaries: new Map() };
  });
}
