import { formatClock, splitTime, toMilliseconds } from 'tickover';
import { expect, test } from 'vitest';

test.each([
  [0, [0, 0, 0, 0, 0]],
  [93_784_005.9, [1, 2, 3, 4, 5]],
  [-61_000, [0, 0, -1, -1, 0]],
])('splitTime(%d)', (ms, [days, hours, minutes, seconds, milliseconds]) => {
  expect(splitTime(ms)).toEqual({ days, hours, minutes, seconds, milliseconds });
});

test.each([
  [0, '00:00'],
  [65_999, '01:05'],
  [3_725_000, '1:02:05'],
  [49 * 3_600_000, '49:00:00'],
  [-5000, '-00:05'],
  [-999, '00:00'],
])('formatClock(%i) is %s', (ms, text) => {
  expect(formatClock(ms)).toBe(text);
});

test.each([
  [{}, 0],
  [{ minutes: 1, seconds: 30 }, 90_000],
  [{ days: 1, hours: -0.5, milliseconds: 1, weeks: 0 }, 84_600_001],
  // As a Temporal.Duration has them: inherited.
  [Object.create({ years: 0, seconds: 2, microseconds: 500, nanoseconds: 250_000 }), 2000.75],
])('toMilliseconds(%o) is %d', (duration, ms) => {
  expect(toMilliseconds(duration)).toBe(ms);
});

test.each([
  ['time: NaN', () => splitTime(NaN)],
  ['time: undefined', () => formatClock(undefined)],
  ['duration: 90', () => toMilliseconds(90)],
  ['duration: null', () => toMilliseconds(null)],
  ['seconds: Infinity', () => toMilliseconds({ seconds: Infinity })],
  ['unit "minute": 0', () => toMilliseconds({ minute: 0 })],
  ...['years', 'months', 'weeks'].map((unit) => [
    `unit "${unit}": 1`,
    () => toMilliseconds(Object.create({ [unit]: 1 })),
  ]),
])('names an invalid %s', (message, call) => {
  expect(call).toThrow(new TypeError(`tickover: invalid ${message}`));
});
