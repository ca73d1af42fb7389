import { timeAgo } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { takeLogs } from '../../../../test/support/tools.js';

const HOUR = 3_600_000;
const BERLIN = { calendar: true, timeZone: 'Europe/Berlin', locale: 'en' };

const clockAt = (time) => manualClock({ wallTime: Date.parse(time) });
const textAt = (time, date, options) =>
  timeAgo(date, { ...BERLIN, clock: clockAt(time), ...options }).get();

describe('at 00:30 on 20 March in Berlin', () => {
  const text = (date, options) => textAt('2027-03-20T00:30+01:00', date, options);

  test.each([
    ['2027-03-20T00:30+01:00', 'now'],
    ['2027-03-19T23:31+01:00', '59 minutes ago'],
    ['2027-03-19T23:30+01:00', 'yesterday'],
    ['2027-03-20T23:59+01:00', 'in 23 hours'],
    ['2027-03-21T00:00+01:00', 'tomorrow'],
    ['2027-03-18T23:59+01:00', '2 days ago'],
    ['2027-03-14T00:00+01:00', '6 days ago'],
    ['2027-03-13T23:59+01:00', 'Mar 13'],
    ['2027-03-27T00:00+01:00', 'Mar 27'],
    ['2027-01-01T00:00+01:00', 'Jan 1'],
    ['2026-12-31T23:59+01:00', 'Dec 31, 2026'],
    ['2027-03-20', 'today'],
    ['2027-03-19', 'yesterday'],
  ])('%s is "%s"', (date, expected) => {
    expect(text(date)).toBe(expected);
  });

  test.each([
    ['2027-03-18T12:00Z', { locale: 'de' }, 'vorgestern'],
    ['2027-03-12T12:00Z', { locale: 'de' }, '12. März'],
    ['2027-03-20T12:00Z', { smallestUnit: 'day' }, 'today'],
    ['2027-03-19T23:29:55Z', { smallestUnit: 'second' }, '5 seconds ago'],
    ['2027-03-19T12:00Z', { timeZone: 'UTC' }, '11 hours ago'],
    ['2027-03-19T12:00Z', { calendar: false, timeZone: 'unused' }, '11 hours ago'],
    ['2027-03-12', { timeZone: 'Pacific/Honolulu' }, 'Mar 12'],
    ['2027-03-12', { timeZone: 'Pacific/Kiritimati' }, 'Mar 12'],
  ])('%s with %j is "%s"', (date, options, expected) => {
    expect(text(date, options)).toBe(expected);
  });

  test('the first and last dates of all have their words', () => {
    expect(text(new Date(8.64e15))).toBe('Sep 13, 275760');
    expect(text(new Date(-8.64e15), { timeZone: 'America/Lima' })).toMatch(/^Apr 20, 27182/);
  });
});

test('a day of 25 hours is in hours to its end', () => {
  expect(textAt('2027-10-31T23:30+01:00', '2027-10-31T00:00+02:00')).toBe('24 hours ago');
});

test('in a German chat, "gestern" comes and goes at midnight', () => {
  const clock = clockAt('2027-03-27T21:30+01:00');
  const changes = [];
  timeAgo('2027-03-27T18:00+01:00', { ...BERLIN, locale: 'de', clock }).subscribe((text) =>
    changes.push([clock.wallNow(), text]),
  );
  clock.advance(27 * HOUR);
  expect(changes).toEqual([
    [Date.parse('2027-03-27T22:00+01:00'), 'vor 4 Stunden'],
    [Date.parse('2027-03-27T23:00+01:00'), 'vor 5 Stunden'],
    [Date.parse('2027-03-28T00:00+01:00'), 'gestern'],
    [Date.parse('2027-03-29T00:00+02:00'), 'vorgestern'],
  ]);
});

describe('a format', () => {
  test('runs again at each midnight, and counts calendar days however old the date is', () => {
    const clock = clockAt('2027-03-20T23:59+01:00');
    const format = ({ value, unit, text }) => `${value} ${unit}, ${text}`;
    const label = timeAgo('2026-03-20T12:00Z', { ...BERLIN, clock, format });
    const texts = [label.get()];
    label.subscribe((text) => texts.push(text));
    clock.advance(60_000);
    expect(texts).toEqual(['-365 day, Mar 20, 2026', '-366 day, Mar 20, 2026']);
  });

  test.each([
    ['2027-03-12', 'Pacific/Honolulu', '2027-03-12T10:00:00.000Z'],
    ['2027-09-05', 'America/Santiago', '2027-09-05T04:00:00.000Z'],
  ])('is given %s as the start of that day in %s', (day, timeZone, start) => {
    const format = ({ date }) => date.toISOString();
    expect(textAt('2027-01-01', day, { timeZone, format })).toBe(start);
  });

  test('keeps the usual wording by returning undefined, and can return no text', () => {
    const format = ({ value }) => ({ 0: 'just now', 1: '' })[value];
    const texts = [0, HOUR, -HOUR].map((date) => timeAgo(date, { locale: 'en', format }).get());
    expect(texts).toEqual(['just now', '', '1 hour ago']);
  });

  test('can spread its parts on a host with no Intl, where only the usual wording fails', () => {
    vi.stubGlobal('Intl', undefined);
    const keys = (parts) => Object.keys({ ...parts }).join();
    expect(timeAgo(0, { calendar: true, format: keys }).get()).toBe('value,unit,date');
    expect(timeAgo(0, { format: ({ text }) => text }).get).toThrow('no Intl.RelativeTimeFormat');
  });
});

describe('bad input', () => {
  test('a zone that does not exist is refused by name', () => {
    expect(() => timeAgo(0, { calendar: true, timeZone: 'Berlin' })).toThrow(
      new TypeError('tickover: invalid timeZone: "Berlin"'),
    );
  });

  test.each([
    ['german', {}],
    ['de AT', { format: ({ text }) => text }],
  ])("the locale %s is logged once, and the device's is used", (locale, options) => {
    const texts = (locale) =>
      [0, -HOUR, -999 * HOUR].map((date) => timeAgo(date, { ...BERLIN, ...options, locale }).get());
    expect(texts(locale)).toEqual(texts(undefined));
    expect(takeLogs()).toEqual([expect.stringContaining(`tickover: invalid locale: "${locale}"`)]);
  });
});
