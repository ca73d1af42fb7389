import { check, show, toFinite } from '../check';
import { DEVELOPMENT } from '../development';
import { isDateObject } from './date';

export const MS_PER = {
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
  microseconds: 1e-3,
  nanoseconds: 1e-6,
};

/** Units with no fixed length, which are refused. */
const CALENDAR_UNITS = ['years', 'months', 'weeks'];

const FORMS = ". Give units, as in { minutes: 5 }, or ISO 8601 text, as in 'PT5M'.";
const NOT_A_DATE = '. A date is not a duration. For the time between two dates, subtract them.';

/** A sign, and the amounts of `ISO_UNITS`. Java and Luxon give each amount a sign of its own. */
const ISO =
  /^([+-]?)P(?=.)(?:(-?[\d.]+)Y)?(?:(-?[\d.]+)M)?(?:(-?[\d.]+)W)?(?:(-?[\d.]+)D)?(?:T(?=.)(?:(-?[\d.]+)H)?(?:(-?[\d.]+)M)?(?:(-?[\d.]+)S)?)?$/i;
const ISO_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'] as const;

/** The ms of a duration in any form that `toMilliseconds` takes. */
export function readDuration(duration: unknown): number {
  if (typeof duration === 'string') return readIso(duration, duration);
  check(duration && typeof duration === 'object', 'duration', duration);
  check(!isDateObject(duration), 'duration', duration, DEVELOPMENT ? NOT_A_DATE : '');

  // Day.js turns long durations into months, so only its total is exact. It has no `isValid`.
  if ('asMilliseconds' in duration && !('isValid' in duration)) {
    const ms = (duration.asMilliseconds as () => number)();
    check(Number.isFinite(ms), 'duration', ms);
    return ms;
  }
  // Luxon and Moment keep months apart, and their JSON is ISO text.
  if ('isValid' in duration && 'toJSON' in duration) {
    return readIso(String((duration.toJSON as () => unknown)()), duration);
  }
  return sumUnits(duration as Record<string, unknown>);
}

function readIso(text: string, given: unknown): number {
  const [matched, sign, ...amounts] = ISO.exec(text.trim().replace(',', '.')) ?? [];
  let sum = 0;
  ISO_UNITS.forEach((unit, index) => {
    // Moving the decimal point in the text is exact, where 1.1 * 1000 is not.
    const thousandfold = Number(`${amounts[index] ?? 0}e3`);
    check(matched && Number.isFinite(thousandfold), 'duration', given, DEVELOPMENT ? FORMS : '');
    if (!thousandfold) return;
    const advice = DEVELOPMENT ? `. It has ${unit}: give days or smaller units.` : '';
    check(unit in MS_PER, 'duration', given, advice);
    sum += thousandfold * (MS_PER[unit as keyof typeof MS_PER] / 1000);
  });
  return sign === '-' ? 0 - sum : sum;
}

function sumUnits(units: Record<string, unknown>): number {
  for (const unit of [...CALENDAR_UNITS, ...Object.keys(units)]) {
    const isUnusedCalendarUnit = CALENDAR_UNITS.includes(unit) && !units[unit];
    check(isUnusedCalendarUnit || Object.hasOwn(MS_PER, unit), `unit ${show(unit)}`, units[unit]);
  }
  // A promise or a map has no units either, and would come to 0.
  const isRecord = Object.prototype.toString.call(units) === '[object Object]';
  check(
    isRecord || Object.keys(MS_PER).some((unit) => unit in units),
    'duration',
    units,
    DEVELOPMENT ? FORMS : '',
  );
  // Read by name, since the units of a Temporal.Duration are inherited getters.
  return Object.entries(MS_PER).reduce(
    (sum, [unit, ms]) => sum + toFinite(units[unit] ?? 0, unit) * ms,
    0,
  );
}
