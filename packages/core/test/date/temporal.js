/* What Temporal says of the calendar, for tests to compare with. */
import { Temporal } from 'temporal-polyfill';

export const ZONES = [
  // Half an hour off the hour.
  'Asia/Kolkata',
  // Daylight saving is half an hour.
  'Australia/Lord_Howe',
  // One midnight is skipped, and another goes back to 23:00.
  'America/Santiago',
  // One midnight comes twice.
  'America/Havana',
  'Europe/Berlin',
  'Pacific/Chatham',
  'Pacific/Kiritimati',
];

export const zoned = (time, zone) =>
  Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(zone);

export const nextMidnight = (time, zone) =>
  zoned(time, zone).toPlainDate().add({ days: 1 }).toZonedDateTime(zone).epochMilliseconds;

/** The timestamps in 2027 at which the zone's offset changes. */
export function transitionsOf(zone) {
  const times = [];
  let at = zoned(Date.UTC(2027, 0), zone);
  while ((at = at.getTimeZoneTransition('next'))?.year === 2027) times.push(at.epochMilliseconds);
  return times;
}

/** What a chat in English calls `date` at `now`. */
export function chatWording(date, now, zone) {
  const [day, today] = [date, now].map((time) => zoned(time, zone).toPlainDate());
  const days = today.until(day).days;
  const minutes = Math.trunc(Math.abs(date - now) / 60_000);
  const relative = (count, unit) => {
    const words = `${count} ${unit}${count > 1 ? 's' : ''}`;
    return date > now ? `in ${words}` : `${words} ago`;
  };
  if (minutes < 60) return minutes ? relative(minutes, 'minute') : 'now';
  if (!days) return relative(Math.trunc(minutes / 60), 'hour');
  if (Math.abs(days) === 1) return days > 0 ? 'tomorrow' : 'yesterday';
  if (Math.abs(days) <= 6) return relative(Math.abs(days), 'day');
  const month = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')[day.month - 1];
  return `${month} ${day.day}${day.year === today.year ? '' : `, ${day.year}`}`;
}
