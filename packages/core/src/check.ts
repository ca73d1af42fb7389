import { DEVELOPMENT } from './development';

/** Throws a `TypeError` that names the value, and ends with `advice`, unless it is `valid`. */
export function check(valid: unknown, name: string, value: unknown, advice = ''): asserts valid {
  if (!valid) throw new TypeError(`tickover: invalid ${name}: ${show(value)}${advice}`);
}

/** The most characters that a message quotes, and that a date can have. */
export const MAX_TEXT = 200;

/** `toCode`, cut short if that is long. */
export function show(value: unknown): string {
  const code = toCode(value);
  return code.length > MAX_TEXT ? `${code.slice(0, MAX_TEXT - 1)}…` : code;
}

/** A value as it would be written in code. It never throws. */
export function toCode(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  try {
    const json =
      typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : '';
    // JSON writes an invalid date as `null`.
    return json && json !== 'null' ? json : String(value);
  } catch {
    return 'an object';
  }
}

/** What `show` makes of durations that are not in ms: `"5s"`, `"PT5M"`, `{"minutes":5}`, `1000n`. */
const LIKE_A_DURATION = /\d ?[smhdwyn]|:/i;

/** Reads a number, or a numeric string as native timers do, that is at least `min`. */
export function toNumber(value: unknown, name: string, min = 0): number {
  const number = typeof value === 'string' && value.trim() ? +value : value;
  const valid = typeof number === 'number' && number >= min;
  const advice =
    DEVELOPMENT && !valid && LIKE_A_DURATION.test(show(value))
      ? `. This ${typeof value} is not a number. Times are in ms: see toMilliseconds.`
      : '';
  check(valid, name, value, advice);
  return number;
}

/** As `toNumber`, for what cannot be infinite. */
export function toFinite(value: unknown, name: string, min = -Infinity): number {
  const number = toNumber(value, name, min);
  check(Number.isFinite(number), name, value);
  return number;
}

export function checkCallback(callback: unknown, name = 'callback'): void {
  check(typeof callback === 'function', name, callback);
}
