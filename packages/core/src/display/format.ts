import { check, toFinite } from '../check';

/** A length of time, in units. */
export interface TimeParts {
  days: number;
  hours: number;
  minutes: number;
  seconds: number;
  milliseconds: number;
}

/** Some units of time. A `Temporal.Duration` fits. */
export type Duration = {
  readonly [Unit in keyof TimeParts | 'microseconds' | 'nanoseconds']?: number | undefined;
};

const MS_PER = {
  days: 86_400_000,
  hours: 3_600_000,
  minutes: 60_000,
  seconds: 1000,
  milliseconds: 1,
  microseconds: 1e-3,
  nanoseconds: 1e-6,
};

/** Their length depends on a date and a calendar. */
const CALENDAR_UNITS = ['years', 'months', 'weeks'];

/**
 * Splits ms into whole units, cutting off any fraction. A negative time has negative parts.
 *
 * @example
 * const { hours, minutes } = splitTime(5_400_000); // 1 and 30
 */
export function splitTime(ms: number): TimeParts {
  const time = toFinite(ms, 'time');
  // Adding 0 turns -0 into 0.
  const whole = (unit: number, within: number): number => Math.trunc((time % within) / unit) + 0;
  return {
    days: whole(MS_PER.days, Infinity),
    hours: whole(MS_PER.hours, MS_PER.days),
    minutes: whole(MS_PER.minutes, MS_PER.hours),
    seconds: whole(MS_PER.seconds, MS_PER.minutes),
    milliseconds: whole(MS_PER.milliseconds, MS_PER.seconds),
  };
}

/**
 * Adds up units of time. A day is 24 hours; years, months and weeks are a `TypeError`.
 *
 * @example
 * toMilliseconds({ minutes: 1, seconds: 30 }); // 90000
 */
export function toMilliseconds(duration: Duration): number {
  check(duration && typeof duration === 'object', 'duration', duration);
  const units = duration as Record<string, unknown>;
  for (const unit of [...CALENDAR_UNITS, ...Object.keys(units)]) {
    const harmless = CALENDAR_UNITS.includes(unit) && !units[unit];
    check(harmless || Object.hasOwn(MS_PER, unit), `unit "${unit}"`, units[unit]);
  }
  // Read by name, since the units of a Temporal.Duration are inherited getters.
  return Object.entries(MS_PER).reduce(
    (sum, [unit, ms]) => sum + toFinite(units[unit] ?? 0, unit) * ms,
    0,
  );
}

/**
 * Shows ms as a clock does, in whole seconds: `'01:05'`, `'1:02:05'`, `'49:00:00'`, `'-00:05'`.
 *
 * @example
 * formatClock(65_000); // '01:05'
 */
export function formatClock(ms: number): string {
  const seconds = Math.trunc(toFinite(ms, 'time') / MS_PER.seconds);
  const parts = splitTime(Math.abs(seconds) * MS_PER.seconds);
  const hours = parts.days * 24 + parts.hours;
  const pad = (value: number): string => String(value).padStart(2, '0');
  const lead = (seconds < 0 ? '-' : '') + (hours ? `${hours}:` : '');
  return `${lead}${pad(parts.minutes)}:${pad(parts.seconds)}`;
}
