import { now } from 'tickover';
import { manualClock } from 'tickover/testing';
import { expect, test, vi } from 'vitest';
import { zoned } from '../date/temporal.js';

const HOUR = 3_600_000;

/** The local time and offset of each tick in the `ms` after `from`. */
function ticks(every, timeZone, from, ms) {
  const clock = manualClock({ wallTime: Date.parse(from) });
  const times = [];
  now(every, { clock, timeZone }).subscribe((time) => times.push(zoned(time, timeZone)));
  clock.advance(ms);
  return times
    .map((time) => time.toPlainTime().toString().replace(/:00$/, '') + time.offset)
    .join(' ');
}

test.each([
  ['Asia/Kolkata', '2027-06-01T09:10+05:30', '10:00+05:30 11:00+05:30'],
  ['Europe/Berlin', '2027-03-28T01:10+01:00', '03:00+02:00 04:00+02:00'],
  ['Europe/Berlin', '2027-10-31T02:10+02:00', '02:00+01:00 03:00+01:00'],
  ['Australia/Lord_Howe', '2027-10-03T01:10+10:30', '02:30+11:00 03:00+11:00'],
  ['Australia/Lord_Howe', '2027-04-04T01:10+11:00', '02:00+10:30'],
])('in %s, from %s, the hour turns at %s', (timeZone, from, expected) => {
  expect(ticks('hour', timeZone, from, 2 * HOUR)).toBe(expected);
});

test.each([
  ['America/Santiago', '2027-09-04T23:10-04:00', '01:00-03:00'],
  ['America/Santiago', '2027-04-03T23:10-03:00', '00:00-04:00'],
  ['America/Havana', '2027-11-06T23:10-04:00', '00:00-04:00'],
])('in %s, from %s, the day turns once, at %s', (timeZone, from, expected) => {
  expect(ticks('day', timeZone, from, 3 * HOUR)).toBe(expected);
});

test('no minute is lost when the clocks go back', () => {
  expect(ticks('minute', 'Europe/Berlin', '2027-10-31T02:58:30+02:00', 180_000)).toBe(
    '02:59+02:00 02:00+01:00 02:01+01:00',
  );
});

test('a number of ms counts from the epoch, in any zone', () => {
  expect(ticks(HOUR, 'Asia/Kolkata', '2027-06-01T09:10+05:30', HOUR)).toBe('09:30+05:30');
});

test('each zone has its own midnight, and get() keeps its value until then', () => {
  const clock = manualClock({ wallTime: 14 * HOUR });
  const days = ['Asia/Tokyo', 'UTC'].map((timeZone) => now('day', { clock, timeZone }));
  const listeners = days.map(() => vi.fn());
  days.forEach((day, index) => [day.get(), day.subscribe(listeners[index])]);
  clock.advance(2 * HOUR);
  expect(listeners.map(({ mock }) => mock.calls)).toEqual([[[15 * HOUR]], []]);
  expect(days.map((day) => day.get() / HOUR)).toEqual([15, 14]);
});

test("the device's zone needs no Intl", () => {
  vi.stubGlobal('Intl', undefined);
  expect(now('day').get()).toBe(0);
});

test('a zone or a step that does not exist is refused by name', () => {
  expect(() => now('day', { timeZone: 'Europe/Atlantis' })).toThrow(
    new TypeError('tickover: invalid timeZone: "Europe/Atlantis"'),
  );
  expect(() => now('week')).toThrow('tickover: invalid every: "week"');
});
