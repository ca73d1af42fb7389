import { component, name } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../support/time.js';
import { shiftWallTime, takeLogs } from '../support/tools.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const label = (date, options) =>
  component((use, live) => use.TimeAgo(live('date'), { locale: ['en'], ...options }), { date });

describe.runIf(component)('a label of a date', () => {
  test.each([0, 2000, 10_000])('%i ms ahead says "now", until it is a minute old', (ahead) => {
    const made = label(new Date(ahead));
    advance(ahead + MINUTE - 1);
    expect(made.take()).toEqual(['now']);
    advance(1);
    expect(made.take()).toEqual(['1 minute ago']);
  });

  test('renders once for each change of text, and leaves no timer', () => {
    const made = label(0, { format: ({ value }) => (value < -2 ? 'old' : `${value}`) });
    for (let step = 0; step < 30; step++) advance(10_000);
    made.unmount();
    expect([made.take(), vi.getTimerCount()]).toEqual([['0', '-1', '-2', 'old'], 0]);
  });

  test('is always right for four days, under a parent that keeps rendering', () => {
    const count = (value, unit) => `${value} ${unit}${value > 1 ? 's' : ''} ago`;
    function right(ms) {
      if (ms >= DAY) return count(Math.floor(ms / DAY), 'day');
      if (ms >= HOUR) return count(Math.floor(ms / HOUR), 'hour');
      return ms < MINUTE ? 'now' : count(Math.floor(ms / MINUTE), 'minute');
    }
    const made = label(new Date(0));
    let shown = made.take();
    // Timers need not run through each second of it: most of each step is slept.
    while (Date.now() < 4 * DAY) {
      shiftWallTime((Date.now() < HOUR ? 5 * MINUTE : HOUR) - 2000);
      advance(1999);
      for (const wait of [0, 1]) {
        advance(wait);
        shown = [shown.at(-1), ...made.take()].slice(-1);
        expect(shown).toEqual([right(Date.now())]);
        made.set({ date: new Date(0) });
        expect(made.take()).toEqual(name === 'react' ? shown : []);
      }
    }
    expect(shown).toEqual(['4 days ago']);
  });

  test('is right within a second of a sleep', () => {
    const made = label(0);
    shiftWallTime(8 * HOUR);
    advance(1000);
    expect(made.take()).toEqual(['now', '8 hours ago']);
  });

  test('shows a new date at once, and then keeps time by that one alone', () => {
    const made = label(0);
    made.set({ date: -90_000 });
    advance(30_000);
    advance(59_999);
    expect(made.take()).toEqual(['now', '1 minute ago', '2 minutes ago']);
  });

  test.each([null, undefined])('is undefined for %s, with no timer', (date) => {
    const made = label(date, { serverValue: 'server' });
    expect(vi.getTimerCount()).toBe(0);
    made.set({ date: 0 });
    made.set({ date });
    expect([made.take(), vi.getTimerCount()]).toEqual([[undefined, 'now', undefined], 0]);
  });

  test('names an invalid date once, and goes on with a valid one', () => {
    const made = label(0);
    made.set({ date: new Date(NaN) });
    made.set({ date: new Date(NaN) });
    expect(takeLogs()).toEqual([expect.stringContaining('tickover: invalid date: Invalid Date')]);
    expect([made.take().at(-1), vi.getTimerCount()]).toEqual([undefined, 0]);
    made.set({ date: -HOUR });
    expect(made.take()).toEqual(['1 hour ago']);
  });

  test('warns once of a date in seconds', () => {
    vi.setSystemTime(1.7e12);
    const made = label(1.7e9);
    made.set({ again: true });
    made.set({ date: 1.6e9 });
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('multiply it by 1000')]]);
    console.warn.mockClear();
  });

  test('warns once for 200 rows whose dates have no zone', () => {
    for (let row = 0; row < 200; row++) label(`${1770 + row}-03-01 12:00:00`);
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('It has no zone')]]);
    console.warn.mockClear();
  });

  test.each([
    '1969-12-31T23:00Z[UTC]',
    '1970-01-01 07:00:00 +0800 CST',
    -3_600_000n,
    { _seconds: -3600, _nanoseconds: 0 },
  ])('reads %o, and follows it to the next', (date) => {
    const made = label(date);
    made.set({ date: { seconds: -7200, nanoseconds: 0 } });
    made.set({ date: 0n });
    expect(made.take()).toEqual(['1 hour ago', '2 hours ago', 'now']);
  });

  test('names a bad option, which in React may be put right later', () => {
    const message = 'tickover: invalid style: "tiny"';
    if (name === 'solid') return expect(() => label(0, { style: 'tiny' })).toThrow(message);
    label(0, { style: 'tiny' }).set({ date: 1 });
    expect(takeLogs()).toEqual([`TypeError: ${message}`]);
  });
});
