import fc from 'fast-check';
import { timeAgo } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { noop, shiftWallTime } from '../../../../test/support/tools.js';

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
const YEAR = 365 * DAY;
const MONTH = YEAR / 12;

const inEnglish = (date, options) => timeAgo(date, { locale: 'en', ...options });

/** What a subscriber hears, as `[time, text]`. */
function follow(label) {
  const heard = [];
  onTestFinished(label.subscribe((text) => heard.push([Date.now(), text])));
  return heard;
}

describe('the text', () => {
  test.each([
    [0, 'now'],
    [2 * SECOND, 'now'],
    [10 * SECOND, 'now'],
    [MINUTE - 1, 'now'],
    [MINUTE, '1 minute'],
    [119 * SECOND, '1 minute'],
    [HOUR - 1, '59 minutes'],
    [HOUR, '1 hour'],
    [DAY - 1, '23 hours'],
    [DAY, '1 day'],
    [47 * HOUR, '1 day'],
    [WEEK - 1, '6 days'],
    [WEEK, '1 week'],
    [MONTH - 1, '4 weeks'],
    [MONTH, '1 month'],
    [YEAR - 1, '11 months'],
    [YEAR, '1 year'],
    [30 * YEAR, '30 years'],
  ])('of a date %i ms away, on either side, tells of "%s"', (ms, text) => {
    const texts = text === 'now' ? [text, text] : [`${text} ago`, `in ${text}`];
    expect([-ms, ms].map((date) => inEnglish(new Date(date)).get())).toEqual(texts);
  });

  test.each([
    [{ smallestUnit: 'second' }, 999, 'now'],
    [{ smallestUnit: 'second' }, SECOND, '1 second ago'],
    [{ smallestUnit: 'day' }, DAY - 1, 'now'],
    [{ smallestUnit: 'year' }, YEAR, '1 year ago'],
    [{ style: 'long' }, 3 * MINUTE, '3 minutes ago'],
    [{ style: 'short' }, 3 * MINUTE, '3 min. ago'],
    [{ style: 'narrow' }, 3 * MINUTE, '3m ago'],
    [{ locale: 'de' }, 0, 'jetzt'],
    [{ locale: 'de' }, 2 * DAY, 'vor 2 Tagen'],
    [{ locale: ['zz', 'es'] }, DAY, 'hace 1 día'],
  ])('with %j, %i ms on, is "%s"', (options, ms, text) => {
    expect(inEnglish(-ms, options).get()).toBe(text);
  });

  test("is in the device's language by default", () => {
    expect(timeAgo(-HOUR).get()).toBe(new Intl.RelativeTimeFormat().format(-1, 'hour'));
  });

  test('is as of each reading, with no subscriber and no timer', () => {
    const { get } = inEnglish('1970-01-01T00:00:00Z');
    expect([get(), vi.getTimerCount()]).toEqual(['now', 0]);
    shiftWallTime(HOUR);
    expect(get()).toBe('1 hour ago');
  });

  test('comes from formatters that labels share', () => {
    const { RelativeTimeFormat } = Intl;
    const made = vi.spyOn(Intl, 'RelativeTimeFormat').mockImplementation(function (...args) {
      return new RelativeTimeFormat(...args);
    });
    for (const date of [0, 0, HOUR, DAY]) timeAgo(date, { locale: 'en-NZ' }).get();
    expect(made).toHaveBeenCalledTimes(2);
  });

  test.each([
    [-90 * MINUTE, -1, 'hour'],
    [3 * DAY, 3, 'day'],
    [-SECOND, 0, 'second'],
  ])('of %i can come from a format, with no Intl', (date, value, unit) => {
    vi.stubGlobal('Intl', undefined);
    const format = vi.fn(() => 'text');
    expect(timeAgo(date, { format, locale: 'en-IE' }).get()).toBe('text');
    expect(format.mock.calls).toEqual([[{ value, unit, date: new Date(date) }]]);
  });
});

describe('a subscriber', () => {
  test('hears each change on time, from the future into the past', () => {
    const heard = follow(inEnglish(150 * SECOND));
    vi.advanceTimersByTime(5 * MINUTE);
    expect(heard).toEqual([
      [30 * SECOND + 1, 'in 1 minute'],
      [90 * SECOND + 1, 'now'],
      [210 * SECOND, '1 minute ago'],
      [270 * SECOND, '2 minutes ago'],
    ]);
  });

  test.each([
    [1 - MONTH, '1 month ago'],
    [1 - YEAR, '1 year ago'],
    [1 - 2 * YEAR, '2 years ago'],
    [MONTH, 'in 4 weeks'],
    [HOUR, 'in 59 minutes'],
  ])('to %i hears "%s" a millisecond later', (date, text) => {
    const heard = follow(inEnglish(new Date(date)));
    vi.advanceTimersByTime(1);
    expect(heard).toEqual([[1, text]]);
  });

  test('always has the right text, for any date and smallest unit', () => {
    const units = fc.constantFrom(SECOND, MINUTE, HOUR, DAY, WEEK, MONTH, YEAR);
    const near = fc.integer({ min: -3000, max: 3000 });
    const smallest = fc.constantFrom('second', 'minute', 'day');
    const steps = fc.array(fc.integer({ min: 0, max: 1500 }), { minLength: 5 });
    const check = (unit, count, offset, smallestUnit, gaps) => {
      const clock = manualClock();
      const label = inEnglish(new Date(unit * count + offset), { clock, smallestUnit });
      let shown = label.get();
      const unsubscribe = label.subscribe((text) => (shown = text));
      for (const gap of gaps) {
        clock.advance(gap);
        expect(shown).toBe(label.get());
      }
      unsubscribe();
      expect(clock.pending()).toEqual([]);
    };
    const count = fc.integer({ min: -13, max: 13 });
    fc.assert(fc.property(units, count, near, smallest, steps, check), {
      seed: 1750,
      numRuns: 200,
    });
  });

  test.each([
    [-90 * SECOND, 30 * SECOND],
    [-10 * SECOND, 50 * SECOND],
    [90 * SECOND, 30 * SECOND + 1],
  ])('to %i is not woken before the change at %i', (date, time) => {
    const clock = manualClock();
    const format = vi.fn(({ value }) => String(value));
    timeAgo(date, { clock, format }).subscribe(noop);
    format.mockClear();
    clock.advance(time - 1);
    expect([format.mock.calls, clock.pending()[0]]).toEqual([[], time]);
  });

  test('hears nothing of a step that leaves the text as it was', () => {
    const heard = follow(timeAgo(0, { format: ({ value }) => (value < -2 ? 'old' : 'new') }));
    vi.advanceTimersByTime(5 * MINUTE);
    expect(heard).toEqual([[3 * MINUTE, 'old']]);
  });

  test('hears within a second of a sleep, or of the clock being put back', () => {
    const heard = follow(inEnglish(0));
    shiftWallTime(8 * HOUR);
    vi.advanceTimersByTime(SECOND);
    shiftWallTime(-5 * HOUR);
    vi.advanceTimersByTime(SECOND);
    expect(heard.map(([, text]) => text)).toEqual(['8 hours ago', '3 hours ago']);
  });

  test('hears late by up to the tolerance, together with others', () => {
    const heard = [100, 400].map((date) => follow(inEnglish(date, { tolerance: 500 })));
    vi.advanceTimersByTime(61 * SECOND);
    expect(heard.flat().map(([time]) => time)).toEqual([60_500, 60_500]);
  });

  test('can leave from within its listener, while another stays', () => {
    const label = inEnglish(0);
    const once = vi.fn(() => leave());
    const leave = label.subscribe(once);
    const heard = follow(label);
    vi.advanceTimersByTime(2 * MINUTE);
    expect([once.mock.calls.length, heard.length]).toEqual([1, 2]);
  });
});

describe('bad input', () => {
  test.each([
    [{ smallestUnit: 'minutes' }, 'smallestUnit: "minutes"'],
    [{ style: 'tiny' }, 'style: "tiny"'],
    [{ locale: 'en US' }, 'locale: "en US"'],
    [{ format: 'short' }, 'format: "short"'],
    [{ tolerance: -1 }, 'tolerance: -1'],
    [{ tolerance: Infinity }, 'tolerance: Infinity'],
  ])('%o is refused at once', (options, message) => {
    expect(() => timeAgo(0, options)).toThrow(new TypeError(`tickover: invalid ${message}`));
  });

  test('a date and a listener are refused by name', () => {
    expect(() => timeAgo('yesterday')).toThrow('tickover: invalid date: "yesterday". Give a Date');
    expect(() => timeAgo(0).subscribe('label')).toThrow('tickover: invalid callback: "label"');
  });

  test.each([undefined, {}])('where Intl is %o, a format is asked for', (intl) => {
    vi.stubGlobal('Intl', intl);
    expect(() => timeAgo(0, { locale: 'en-ZA' })).toThrow(
      'tickover: invalid format: undefined. This host has no Intl.RelativeTimeFormat, so give one.',
    );
  });

  test('a date in seconds gets one warning, by the clock that is given', () => {
    const label = timeAgo(1.7e9, { clock: manualClock({ wallTime: 1.7e12 }) });
    expect(console.warn).toHaveBeenCalledOnce();
    label.subscribe(noop);
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('multiply it by 1000')]]);
    console.warn.mockClear();
  });
});
