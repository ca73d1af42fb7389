import dayjs from 'dayjs';
import withDurations from 'dayjs/plugin/duration';
import { DateTime, Duration } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { formatClock, splitTime, toMilliseconds } from 'tickover';
import { expect, test } from 'vitest';

dayjs.extend(withDurations);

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
  ...[undefined, null, NaN, Infinity, -Infinity].map((unknown) => [unknown, '--:--']),
])('formatClock(%s) is %s', (ms, text) => {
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
  ['time: "soon"', () => formatClock('soon')],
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

const DAY = 86_400_000;

test.each([
  ['PT5M', 300_000],
  [' pt5m ', 300_000],
  ['P1DT2H3M4.005S', 93_784_005],
  ['PT1.1S', 1100],
  ['PT0,5H', 1_800_000],
  ['-PT1M30S', -90_000],
  ['PT1M-30S', 30_000],
  ['-PT0S', 0],
  ['P0Y0M2D', 2 * DAY],
])('toMilliseconds(%o), in ISO 8601, is %d', (text, ms) => {
  expect(toMilliseconds(text)).toBe(ms);
});

test.each([
  ['Temporal', (units) => Temporal.Duration.from(units)],
  ['Luxon', (units) => Duration.fromObject(units)],
  ['Day.js', (units) => dayjs.duration(units)],
  ['Moment', (units) => moment.duration(units)],
])('a duration of %s comes to its ms', (_, make) => {
  const lengths = [{ minutes: 5 }, { seconds: 0 }, { seconds: -90 }, { milliseconds: 1100 }];
  expect(lengths.map((units) => toMilliseconds(make(units)))).toEqual([300_000, 0, -90_000, 1100]);
  expect(toMilliseconds(make({ days: 400, milliseconds: 1 }))).toBe(400 * DAY + 1);
});

test('a long duration that Day.js has turned into months is exact', () => {
  expect(toMilliseconds(dayjs.duration(45 * DAY))).toBe(45 * DAY);
});

test.each([
  ['text in months', 'P1M', '"P1M". It has months: give days or smaller units.'],
  ['text in weeks', 'P2W', '"P2W". It has weeks'],
  ["Luxon's years", Duration.fromObject({ years: 1 }), '"P1Y". It has years'],
  ["Moment's months", moment.duration(1, 'month'), '"P1M". It has months'],
  ['an invalid one of Luxon', Duration.invalid('no reason'), ''],
  ['an invalid one of Moment', moment.duration(NaN), '"Invalid date"'],
  ['an invalid one of Day.js', dayjs.duration(NaN), 'NaN'],
  ['a list', [], '[]. Give units'],
  ['a promise', Promise.resolve(), '{}. Give units'],
  ...['5s', '300000', '', 'P', 'PT', 'P1DT', 'P1H', 'PT1.2.3S'].map((text) => [
    `"${text}"`,
    text,
    `"${text}". Give units, as in { minutes: 5 }, or ISO 8601 text, as in 'PT5M'.`,
  ]),
])('toMilliseconds refuses %s', (_, duration, message) => {
  expect(() => toMilliseconds(duration)).toThrow(`tickover: invalid duration: ${message}`);
});

test.each([
  ['a Date', new Date(0)],
  ['Day.js', dayjs(0)],
  ['Moment', moment(0)],
  ['Luxon', DateTime.fromMillis(0)],
  ['a Temporal.Instant', Temporal.Instant.fromEpochMilliseconds(0)],
  ['a Temporal.PlainDate', Temporal.PlainDate.from('1970-01-01')],
])('toMilliseconds refuses a date: %s', (_, date) => {
  expect(() => toMilliseconds(date)).toThrow(/invalid duration: "19.*". A date is not a duration/);
});
