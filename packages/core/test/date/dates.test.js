import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { countdown, deadline, timeAgo, toMilliseconds } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { noop } from '../../../../test/support/tools.js';

/** 2027-01-15T08:00:00Z */
const NOW = 1_800_000_000_000;
const SOON = NOW + 60_000;
const local = (...parts) => new Date(...parts).getTime();

/** The epoch ms that a deadline takes `date` for. */
function read(date, wallTime = NOW) {
  const clock = manualClock({ wallTime });
  const made = deadline(noop, date, { clock });
  clock.setWallTime(-1e14);
  return made.remaining() - 1e14;
}

function takeWarnings() {
  const messages = console.warn.mock.calls.flat();
  console.warn.mockClear();
  return messages;
}

const OBJECTS = [
  ['a Date', new Date(SOON)],
  ['Day.js', dayjs(SOON)],
  ['Moment', moment(SOON)],
  ['Luxon', DateTime.fromMillis(SOON, { zone: 'Asia/Tokyo' })],
  ['a Temporal.Instant', Temporal.Instant.fromEpochMilliseconds(SOON)],
  ['a ZonedDateTime', Temporal.ZonedDateTime.from('2027-01-15T09:01+01:00[Europe/Paris]')],
];

describe.each(OBJECTS)('%s', (_, date) => {
  test('is a time for a deadline, a countdown and a label', () => {
    const clock = manualClock({ wallTime: NOW });
    expect(read(date)).toBe(SOON);
    expect(countdown({ until: date }, { clock }).remaining()).toBe(60_000);
    expect(timeAgo(date, { clock, locale: 'en' }).get()).toBe('in 1 minute');
  });

  test('is no duration, so a countdown takes it as it is', () => {
    const clock = manualClock({ wallTime: SOON - 60_000 });
    expect(countdown(date, { clock }).remaining()).toBe(60_000);
  });
});

test.each([
  ['2027-01-15', SOON - 481 * 60_000],
  [' 2027-01-15 08:01Z', SOON],
  ['20270115T080100Z', SOON],
  [{ seconds: SOON / 1000, nanoseconds: 0 }, SOON],
])('%o is no duration either', (date, time) => {
  expect(countdown(date, { clock: manualClock({ wallTime: 0 }) }).remaining()).toBe(time);
});

test('a countdown names a date that has no zone for what it is', () => {
  expect(() => countdown(Temporal.PlainDate.from('2027-01-15'))).toThrow('has no time zone');
});

test.each(['1-2027-', '27-01', ['2027-']])('%o is just an invalid delay', (length) => {
  expect(() => countdown(length)).toThrow('invalid delay');
});

test.each([
  [SOON, SOON],
  ['1800000060000', SOON],
  [' 1800000060000\n', SOON],
  ['1800000060000.25', SOON],
  ['-12345', -12_345],
  ['0', 0],
  ['2027-01-15', Date.UTC(2027, 0, 15)],
  ['  2027-01-15T08:01:00Z ', SOON],
  ['2027-01-15t08:01z', SOON],
  ['2027-01-15T08:01:00.250999Z', SOON + 250],
  ['+002027-01-15T08:01Z', SOON],
  ['2027-01-15T13:31:00+05:30', SOON],
  ['2027-01-15T02:31:00-0530', SOON],
  ['2027-01-15T09:01:00+01:00[Europe/Paris]', SOON],
  ['2027-01-15 10:01:00+02', SOON],
  ['2027-01-15 10:01:00 +0200', SOON],
  ['2027-01-15 08:01:00 UTC', SOON],
  ['2027-01-15 08:01:00 GMT', SOON],
  ['2027-01-15 09:01:00 GMT+0100 (CET)', SOON],
  ['2027-01-15T08:01:00,250Z', SOON + 250],
  // Java and Temporal
  ['2027-01-15T08:01Z[UTC]', SOON],
  ['2027-01-15T08:01:00Z[Etc/GMT][u-ca=iso8601]', SOON],
  // Go
  ['2027-01-15 09:01:00 +0100 CET', SOON],
  ['2027-01-15 16:01:00 +0800 CST', SOON],
  ['2027-01-15 08:01:00.250000001 +0000 UTC m=+0.000012345', SOON + 250],
  ['2027-01-15 13:46:00 +0545 +0545', SOON],
  ['Fri Jan 15 16:01:00 +0800 CST 2027', SOON],
  // Letters beside an offset
  ['Fri, 15 Jan 2027 16:01:00 +0800 CST', SOON],
  ['Fri, 15 Jan 2027 09:01:00 CET +0100', SOON],
  ['2027-01-15 16:01:00 CST+08:00', SOON],
  ['Fri Jan 15 2027 16:01:00 GMT+0800 (China Standard Time)', SOON],
  // Without separators
  ['20270115T080100Z', SOON],
  ['20270115T0801Z', SOON],
  ['20270115T133100.250+0530', SOON + 250],
  ['20270115T080100', local(2027, 0, 15, 8, 1)],
  [BigInt(SOON), SOON],
  [0n, 0],
  // Firestore, from its client and from its server, and protobuf
  [{ seconds: SOON / 1000, nanoseconds: 250_999_999 }, SOON + 250],
  [{ type: 'firestore/timestamp/1.0', seconds: SOON / 1000, nanoseconds: 0 }, SOON],
  [{ _seconds: SOON / 1000, _nanoseconds: 5e8 }, SOON + 500],
  [{ seconds: String(SOON / 1000), nanos: 5e8 }, SOON + 500],
  [{ seconds: BigInt(SOON / 1000), nanos: 0 }, SOON],
  [{ seconds: String(SOON / 1000) }, SOON],
  [{ seconds: -2, nanos: 5e8 }, -1500],
  // Dates that stand for "never"
  [8.64e15, 8.64e15],
  [Date.UTC(9999, 11, 31), Date.UTC(9999, 11, 31)],
  ['2027-01-15T08:01:00.250', local(2027, 0, 15, 8, 1, 0, 250)],
  ['2027-01-15T08:01', local(2027, 0, 15, 8, 1)],
  ['2028-02-29', Date.UTC(2028, 1, 29)],
  ['Fri, 15 Jan 2027 08:01:00 GMT', SOON],
  ['january 31, 2027', local(2027, 0, 31)],
  ['March 3, 2027 10:30:29', local(2027, 2, 3, 10, 30, 29)],
  ['March 1, 2030', local(2030, 2, 1)],
  ['Jan 15, 2027, 8:01 PM', local(2027, 0, 15, 20, 1)],
  ['Fri, 15-Jan-2027 08:01:00 GMT', SOON],
  ['Fri Jan 15 08:01:00 UTC 2027', SOON],
  ['Fri Apr 30 23:30:00 -1100 2027', Date.UTC(2027, 4, 1, 10, 30)],
  ['Mon Mar 01 00:29:31 +05:30 2027', Date.UTC(2027, 1, 28, 18, 59, 31)],
])('%o is read without a word', (date, time) => {
  expect(read(date)).toBe(time);
});

test.each([
  '2027-02-30',
  '2027-02-29T10:00:00Z',
  '2027-04-31 10:00',
  '2027-13-01',
  '2027-01-15T25:00Z',
  'February 30, 2027',
  'Feb 31 2027 10:00',
  '02/29/2027',
  '04/31/27',
  'Wed Apr 31 12:00:00 +0000 2027',
  'Wed Apr 31 12:00:00 UTC 2027',
  'Mon Feb 29 12:00:00 2027',
  '12:00 Apr 31 2027',
  'Apr 31 2027 10:00 PM -0800',
  '2027-04-31 12:00:00 CST',
  '2027-04-31 12:00:00 +0100 CET',
  '20270431T120000Z',
  '2027-01-15T08:01[Europe/Paris]',
  { seconds: 30 },
  { seconds: '', nanos: 0 },
  { seconds: null, nanoseconds: 0 },
  { seconds: SOON / 1000, nanoseconds: 'none' },
  { hours: 1, seconds: 0, nanoseconds: 0 },
  Temporal.Duration.from({ seconds: 30 }),
  '2027-01-15T08:01Z or so',
  'by 2027-01-15T08:01Z',
  '1800000060000 ms',
  'in 1800000060000',
  ' ',
  Infinity,
  9e15,
  {},
  dayjs('nonsense'),
  DateTime.invalid('no reason'),
  Temporal.PlainDate.from('2027-01-15'),
])('%o is invalid, and the message lists the forms', (date) => {
  expect(() => read(date)).toThrow(
    /^tickover: invalid date: .+\. Give a Date, .* Temporal Instant/,
  );
});

test.each([
  [Temporal.PlainDate.from('2027-01-15'), '"2027-01-15". A Temporal.PlainDate has no time zone'],
  [Temporal.PlainDateTime.from('2027-01-15T08:01'), 'A Temporal.PlainDateTime has no time zone'],
  [1_800_000_060_000_000_000n, '1800000060000000000n. If it is in nanoseconds, divide it'],
])('%o is invalid, and the message says why', (date, cause) => {
  expect(() => read(date)).toThrow(cause);
  expect(() => countdown({ until: date })).toThrow(cause);
  expect(() => timeAgo(date)).toThrow(cause);
});

describe('epoch seconds', () => {
  test.each([1_800_000_060, '1800000060'])('such as %o stay ms, with a warning', (exp) => {
    expect(read(exp)).toBe(1_800_000_060);
    expect(takeWarnings()).toEqual([
      `tickover: the date ${JSON.stringify(exp)} was read as 1970-01-21T20:00:00.060Z. ` +
        'If it is in seconds, multiply it by 1000.',
    ]);
  });

  test.each([
    [1e9 - 1, NOW, 0],
    [1e9, NOW, 1],
    [1e10 - 1, NOW, 1],
    [1e10, NOW, 0],
    [2e9, 0, 0],
  ])('%i, on a clock at %i, is warned of %i times', (date, wallTime, count) => {
    read(date, wallTime);
    expect(takeWarnings()).toHaveLength(count);
  });

  test('in a Date are what was meant, and leave the warning for what is not', () => {
    const made = deadline(noop, new Date(1_800_000_060), { clock: manualClock({ wallTime: NOW }) });
    expect(takeWarnings()).toEqual([]);
    made.setUntil(1_800_000_061);
    expect(takeWarnings()).toHaveLength(1);
  });

  test('are warned of once, however often they are set', () => {
    const made = countdown({ until: SOON }, { clock: manualClock({ wallTime: NOW }) });
    for (const until of [1_800_000_060, SOON, 1_800_000_061]) made.setLength({ until });
    expect(takeWarnings()).toHaveLength(1);
  });
});

test.each([
  ['01/02/2027', local(2027, 0, 2)],
  ['01/02/27', local(2027, 0, 2)],
  ['2027-1-2', local(2027, 0, 2)],
  ['2 Jan 27', local(2027, 0, 2)],
  ['2 Jan 29', local(2029, 0, 2)],
  ['2027', Date.UTC(2027, 0, 1)],
  ['Dec 2026', local(2026, 11, 1)],
  ['2026 Dec 24', local(2026, 11, 24)],
  ['10:00 Dec 24 2026', local(2026, 11, 24, 10)],
  ['Dec 24 2026 10:00:00.250', local(2026, 11, 24, 10, 0, 0, 250)],
  ['Dec 24 2026 10:00Z', Date.UTC(2026, 11, 24, 10)],
  ['Dec 24 2026 10:00+0100', Date.UTC(2026, 11, 24, 9)],
  ['due Dec 24 2026', local(2026, 11, 24)],
  ['Dec 24 2026 10:00 (CET)', local(2026, 11, 24, 10)],
])('%o is read as the host reads it, with a warning that shows how', (text, time) => {
  expect(read(text)).toBe(time);
  expect(takeWarnings()).toEqual([
    `tickover: the date "${text}" was read as ${new Date(time).toISOString()}. ` +
      'Other browsers or countries may read it differently, so write it in that form.',
  ]);
});

const PACKED =
  'Digits alone are epoch ms. If it is a year, a month and a day, write it in that form.';
const MICROSECONDS = 'If it is in microseconds, divide it by 1000.';
const NO_ZONE = "It has no zone, so the device's was used. If it is in UTC, add a Z.";
const LETTERS = 'The same letters can stand for several zones, so give an offset such as -06:00.';

test.each([
  [SOON * 1000, SOON * 1000, MICROSECONDS],
  [String(SOON * 1000), SOON * 1000, MICROSECONDS],
  [BigInt(SOON * 1000), SOON * 1000, MICROSECONDS],
  [BigInt(SOON / 1000), SOON / 1000, 'If it is in seconds, multiply it by 1000.'],
  ['20270301', 20_270_301, PACKED],
  [20_270_301, 20_270_301, PACKED],
  ['202703011200', 202_703_011_200, PACKED],
  ['20270301120000', 20_270_301_120_000, PACKED],
  ['2027-03-01 12:00:00', local(2027, 2, 1, 12), NO_ZONE],
  ['2027-03-01 12:00', local(2027, 2, 1, 12), NO_ZONE],
  ['2027-03-01T12:00:00.000123', local(2027, 2, 1, 12), NO_ZONE],
  ['2027-03-01 12:00:00 CST', Date.UTC(2027, 2, 1, 18), LETTERS],
  ['Mon, 01 Mar 2027 12:00:00 PST', Date.UTC(2027, 2, 1, 20), LETTERS],
  ['Mon Mar 01 12:00:00 CST 2027', Date.UTC(2027, 2, 1, 18), LETTERS],
  ['March 1, 2027 1:00 PM EST', Date.UTC(2027, 2, 1, 18), LETTERS],
])('%o gets a warning that shows how it was read, and the likely cause', (date, time, cause) => {
  expect(read(date)).toBe(time);
  const [warning, ...more] = takeWarnings();
  expect(warning).toMatch(`tickover: the date ${typeof date === 'string' ? '"' : ''}${date}`);
  expect(warning).toMatch(` was read as ${new Date(time).toISOString()}. ${cause}`);
  expect(more).toEqual([]);
});

test.each(['December 24, 2026 at 10:00 AM', 'Dec 24 2026 10:00PM'])(
  '%o gets a warning on a host that reads it',
  (text) => {
    vi.spyOn(Date, 'parse').mockReturnValue(SOON);
    expect(read(text)).toBe(SOON);
    expect(takeWarnings()).toEqual([expect.stringContaining('Other browsers')]);
  },
);

test.each([
  [20_270_301, 0],
  ['20270301', 1],
  [20_270_301_120_000, 1],
])('%o, on a clock in 1970, is warned of %i times', (date, count) => {
  read(date, 0);
  expect(takeWarnings()).toHaveLength(count);
});

test('dates in doubt get one warning for each cause, whatever takes them', () => {
  for (let row = 0; row < 200; row++) {
    const clock = manualClock({ wallTime: NOW });
    deadline(noop, 1_800_000_000 + row, { clock });
    timeAgo(1_700_000_000 + row, { clock });
    countdown({ until: `${2027 + row}-03-01 12:00:00` }, { clock });
  }
  expect(takeWarnings()).toEqual([
    expect.stringContaining('multiply it by 1000'),
    expect.stringContaining(NO_ZONE),
  ]);
});

test.each([
  '0001-01-01T00:00:00Z',
  '0001-01-01T00:00:00',
  '0001-01-01T00:00:00+14:00',
  '0001-01-01 00:00:00 +0000 UTC',
  -62_135_596_800_000,
  new Date('0001-01-01T00:00Z'),
  { seconds: '-62135596800', nanos: 0 },
])('%o, which stands for no date, is read as it is, with a warning', (date) => {
  expect(Math.abs(read(date) + 62_135_596_800_000)).toBeLessThan(86_400_000);
  expect(takeWarnings()).toEqual([expect.stringContaining('Go and .NET')]);
});

test.each(['0000-12-30T00:00Z', '0002-01-01T00:00Z', -9e13])('%o gets no warning', (date) => {
  expect(read(date)).toBe(+new Date(date));
});

test('a date of 200 characters is read, and a longer one is invalid', () => {
  const padded = (length) => '2027-01-15T08:01:00.'.padEnd(length - 1, '0') + 'Z';
  expect(read(padded(200))).toBe(SOON);
  expect(() => read(padded(201))).toThrow('invalid date');
});

test.each([
  ['a date', (text) => read(text)],
  ['a date object', (text) => read({ text })],
  ['a bigint', (text) => read(BigInt(text))],
  ['a delay', (text) => countdown(`${text}s`)],
  ['a unit', (text) => toMilliseconds({ [text]: 1 })],
  ['a locale', (locale) => timeAgo(0, { locale })],
])('an error quotes at most 200 characters of %s', (_, use) => {
  expect(() => use('1'.repeat(100_000))).toThrow(/^tickover: invalid \D+1{190,199}…[^…]{0,200}$/);
});
