import { toFinite } from '../check';
import { MS_PER, readDuration } from './duration';

/** A length of time, in units. */
export interface TimeParts {
  /** Whole days of 24 hours. */
  days: number;
  /** The hours beyond those days. */
  hours: number;
  /** The minutes beyond those hours. */
  minutes: number;
  /** The seconds beyond those minutes. */
  seconds: number;
  /** The ms beyond those seconds. */
  milliseconds: number;
}

/** Some units of time. A `Temporal.Duration` fits. */
export type Duration = {
  readonly [Unit in keyof TimeParts | 'microseconds' | 'nanoseconds']?: number | undefined;
};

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
 * A duration in ms: from units of time, ISO 8601 text, or a Temporal, Luxon, Day.js or Moment
 * duration. A day is 24 hours; years, months and weeks are a `TypeError`, and so is a date.
 *
 * @example
 * toMilliseconds({ minutes: 1, seconds: 30 }); // 90000
 * toMilliseconds('PT5M'); // 300000
 */
export function toMilliseconds(duration: Duration | string | { asMilliseconds(): number }): number {
  return readDuration(duration);
}

/**
 * Whether a time is known: not missing, nor the `NaN` or `Infinity` of media that is loading or
 * live.
 */
export const isKnown = (ms: number | null | undefined): ms is number =>
  typeof ms === 'number' ? Number.isFinite(ms) : ms != null;

/**
 * Shows ms as a clock does, in whole seconds: `'01:05'`, `'1:02:05'`, `'49:00:00'`, `'-00:05'`. A time
 * that is missing, `NaN` or infinite is `'--:--'`.
 *
 * @example
 * formatClock(65_000); // '01:05'
 */
export function formatClock(ms: number | null | undefined): string {
  if (!isKnown(ms)) return '--:--';
  const seconds = Math.trunc(toFinite(ms, 'time') / MS_PER.seconds);
  const parts = splitTime(Math.abs(seconds) * MS_PER.seconds);
  const hours = parts.days * 24 + parts.hours;
  const pad = (value: number): string => String(value).padStart(2, '0');
  const lead = (seconds < 0 ? '-' : '') + (hours ? `${hours}:` : '');
  return `${lead}${pad(parts.minutes)}:${pad(parts.seconds)}`;
}
