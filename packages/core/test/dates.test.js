import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { countdown, deadline, timeAgo } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test } from 'vitest';
import { noop } from '../../../test/support/tools.js';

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

  test('is no duration, and the message says what to write', () => {
    expect(() => countdown(date)).toThrow(/invalid duration: "2027-.*write \{ until: date }\.$/);
  });
});

test.each(['2027-01-15', ' 2027-01-15 08:01'])('the text %o is no duration either', (text) => {
  expect(() => countdown(text)).toThrow('write { until: date }');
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
  ['2027-01-15 08:01:00', local(2027, 0, 15, 8, 1)],
  ['2027-01-15T08:01', local(2027, 0, 15, 8, 1)],
  ['2028-02-29', Date.UTC(2028, 1, 29)],
  ['Fri, 15 Jan 2027 08:01:00 GMT', SOON],
  ['january 31, 2027', local(2027, 0, 31)],
  ['March 3, 2027 10:30:29', local(2027, 2, 3, 10, 30, 29)],
  ['March 1, 2030', local(2030, 2, 1)],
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
])('%o is read as the host reads it, with a warning that shows how', (text, time) => {
  expect(read(text)).toBe(time);
  expect(takeWarnings()).toEqual([
    `tickover: the date "${text}" was read as ${new Date(time).toISOString()}. ` +
      'Other browsers or countries may read it differently, so write it in that form.',
  ]);
});
