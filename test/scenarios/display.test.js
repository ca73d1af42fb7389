import { act, mount, name } from '#host';
import { Temporal } from 'temporal-polyfill';
import { whenFinished } from 'tickover';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { stallingClock } from '../support/stalling-clock.js';
import { advance, advanceTo, waitUntil } from '../support/time.js';
import { noop, recorder, setPageHidden, shiftWallTime, takeLogs } from '../support/tools.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

const countdown = (length, options) => mount('countdown', noop, length, options);
const stopwatch = (options) => mount('stopwatch', noop, undefined, options);
const shown = (made, field = 'remaining') => [made.read(field), made.read('status')];

describe('a countdown', () => {
  test('shows 3, 2, 1, 0 and finishes once, though each wake-up is 5 ms late', () => {
    const clock = stallingClock({ lateBy: 5 });
    const onFinish = vi.fn();
    const made = countdown(3000, { clock, onFinish });
    const values = [made.read('remaining')];
    while (clock.pending().length) {
      act(() => clock.advanceTo(clock.pending()[0]));
      values.push(made.read('remaining'));
    }
    expect([values, clock.now()]).toEqual([[3000, 2000, 1000, 0], 3005]);
    expect(onFinish).toHaveBeenCalledTimes(1);
  });

  test('shows all 10 s after one wake-up in 10 s', () => {
    const clock = stallingClock();
    const made = countdown(60_000, { clock });
    clock.block(10_000);
    act(() => clock.advanceTo(1000));
    expect(made.read('remaining')).toBe(50_000);
  });

  test('shows 50 s after 10 s in one step', () => {
    const made = countdown(60_000);
    advance(10_000);
    expect(shown(made)).toEqual([50_000, 'running']);
  });

  test('rounds up to its step, and changes on it', () => {
    const made = countdown(1250, { every: 500 });
    const values = [0, 249, 250, 749, 750, 1249, 1250].map((time) => {
      advanceTo(time);
      return made.read('remaining');
    });
    expect(values).toEqual([1500, 1500, 1000, 1000, 500, 500, 0]);
  });

  test('keeps its time to the millisecond through a pause', () => {
    const onFinish = recorder();
    const made = countdown(10_000, { onFinish });
    advance(3400);
    act(made.handle.pause);
    advance(5000);
    expect(shown(made)).toEqual([7000, 'paused']);
    act(made.handle.start);
    advance(20_000);
    expect(onFinish.times).toEqual([15_000]);
  });

  test.each(['restart', 'start'])('runs in full again after finishing, on %s()', (control) => {
    const onFinish = recorder();
    const made = countdown(3000, { onFinish });
    act(() => made.handle.set(1000));
    advance(5000);
    act(made.handle[control]);
    expect(shown(made)).toEqual([3000, 'running']);
    advance(5000);
    expect(onFinish.times).toEqual([1000, 8000]);
  });

  test('can be restarted from onFinish', () => {
    const onFinish = recorder(() => made.handle.restart());
    const made = countdown(3000, { onFinish });
    advance(7000);
    expect([onFinish.times, made.read('remaining')]).toEqual([[3000, 6000], 2000]);
  });

  test('calls a slow onFinish once', async () => {
    const onFinish = recorder(() => new Promise((resolve) => setTimeout(resolve, 5000)));
    countdown(1000, { onFinish });
    await waitUntil(10_000);
    expect(onFinish.times).toEqual([1000]);
  });

  test('runs from the full value after stop() and start() in one handler', () => {
    const made = countdown(10_000);
    advance(4500);
    act(() => [made.handle.stop(), made.handle.start()]);
    advance(999);
    expect(shown(made)).toEqual([10_000, 'running']);
  });

  test('shows a new duration at once while stopped', () => {
    const made = countdown(25_000);
    advance(2000);
    act(made.handle.stop);
    expect(shown(made)).toEqual([25_000, 'stopped']);
    made.set(30_000);
    expect(shown(made)).toEqual([30_000, 'stopped']);
  });

  test('starts over with a new duration, without stopping on the way', async () => {
    const made = countdown(5000);
    const finished = whenFinished(made.handle).then(() => performance.now());
    advance(2500);
    made.set(4000);
    expect(shown(made)).toEqual([4000, 'running']);
    await waitUntil(10_000);
    expect(await finished).toBe(6500);
  });

  test('is paused by false, and switched off by null', () => {
    const made = countdown(5000);
    advance(2000);
    made.set(false);
    advance(9000);
    made.set(5000);
    expect(shown(made)).toEqual([3000, 'running']);
    made.set(null);
    expect([...shown(made), vi.getTimerCount()]).toEqual([0, 'stopped', 0]);
  });

  test.each([[false], [{ until: null }]])('forgets set() when it goes from %o to null', (from) => {
    const made = countdown(from);
    act(() => made.handle.set(5000));
    expect(made.read('remaining')).toBe(5000);
    made.set(null);
    expect(shown(made)).toEqual([0, 'stopped']);
  });

  test('goes on from set(), and returns to its length on stop()', () => {
    const made = countdown(5000);
    advance(2300);
    act(() => made.handle.set(9000));
    advance(999);
    expect(made.read('remaining')).toBe(9000);
    advance(1);
    expect(made.read('remaining')).toBe(8000);
    act(made.handle.stop);
    expect(made.read('remaining')).toBe(5000);
  });

  test('ignores the device clock', () => {
    const made = countdown(10_000);
    shiftWallTime(HOUR);
    advance(2000);
    expect(made.read('remaining')).toBe(8000);
  });
});

describe('a countdown to a time', () => {
  test('does not move when it gets an equal date every 100 ms', () => {
    const onFinish = recorder();
    const made = countdown({ until: new Date(3500) }, { onFinish });
    const values = new Set();
    for (let time = 0; time <= 5000; time += 100) {
      advanceTo(time);
      made.set({ until: new Date(3500) });
      values.add(made.read('remaining'));
    }
    expect([[...values], onFinish.times]).toEqual([[4000, 3000, 2000, 1000, 0], [3500]]);
  });

  test.each([HOUR, -HOUR])('follows a jump of %i within a second, whatever its step', (jump) => {
    const made = countdown({ until: 5 * HOUR }, { every: 60_000 });
    advance(100);
    shiftWallTime(jump);
    advance(1000);
    expect(made.read('remaining')).toBe(5 * HOUR - jump);
  });

  test('is right at once when the page is shown', () => {
    const made = countdown({ until: 5 * HOUR });
    act(() => setPageHidden(true));
    shiftWallTime(HOUR);
    act(() => setPageHidden(false));
    expect(made.read('remaining')).toBe(4 * HOUR);
  });

  test('stands still while paused, and then catches up', () => {
    const made = countdown({ until: 10_000 });
    advance(2000);
    act(made.handle.pause);
    advance(5000);
    expect(shown(made)).toEqual([8000, 'paused']);
    act(made.handle.resume);
    expect(shown(made)).toEqual([3000, 'running']);
  });

  test('finishes once if that has passed', () => {
    const onFinish = recorder();
    const made = countdown({ until: -5000 }, { onFinish });
    advance(5000);
    expect([...shown(made), onFinish.times]).toEqual([0, 'finished', [0]]);
  });
});

describe('a deadline', () => {
  const ACCEPTED =
    'Give a Date, epoch ms, an ISO or SQL string, a Day.js, Moment or Luxon object, ' +
    'or a Temporal Instant or ZonedDateTime.';
  const DATE = '1970-01-01T00:00:02.500Z';

  test.each([2500, new Date(2500), DATE])('fires once at %o', (until) => {
    const callback = recorder();
    const made = mount('deadline', callback, until);
    advance(9000);
    expect([callback.times, made.read('status'), made.read('count')]).toEqual([
      [2500],
      'finished',
      1,
    ]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('fires once, within a second of waking, if the machine slept through it', () => {
    const callback = recorder();
    mount('deadline', callback, HOUR);
    advance(10_001);
    shiftWallTime(2 * HOUR);
    advance(5000);
    expect(callback.times).toEqual([11_000]);
  });

  test('waits 60 days', () => {
    const callback = recorder();
    const made = mount('deadline', callback, 60 * DAY);
    advance(10_000);
    expect(made.handle.remaining()).toBe(60 * DAY - 10_000);
    shiftWallTime(60 * DAY - 20_000);
    advance(20_000);
    expect(callback.times).toEqual([20_000]);
  });

  test('is set again by another time, and not by an equal one', () => {
    const callback = recorder();
    const made = mount('deadline', callback, -1);
    advance(100);
    made.set(new Date(-1));
    advance(100);
    made.set(3000);
    advance(5000);
    made.set(null);
    expect([callback.times, made.read('status')]).toEqual([[0, 3000], 'stopped']);
  });

  test.each([
    ['soon', '"soon"'],
    ['', '""'],
    [new Date(NaN), 'Invalid Date'],
    [NaN, 'NaN'],
    [true, 'true'],
    [[2030], '[2030]'],
  ])('names the invalid date %o', (until, value) => {
    const create = () => mount('deadline', noop, until);
    if (name === 'core') return expect(create).toThrow(`tickover: invalid date: ${value}`);
    expect(create().read('status')).toBe('paused');
    expect(takeLogs()).toEqual([`TypeError: tickover: invalid date: ${value}. ${ACCEPTED}`]);
  });
});

describe.each([
  ['a deadline', (date, onEnd) => mount('deadline', onEnd, date), (date) => date],
  ['a countdown', (until, onFinish) => countdown({ until }, { onFinish }), (until) => ({ until })],
])('the date of %s', (_, make, inputOf) => {
  const NOON = Date.UTC(2027, 2, 1, 12);
  beforeEach(() => void vi.setSystemTime(NOON - 2500));

  test.each([
    '2027-03-01T12:00Z[UTC]',
    '2027-03-01 20:00:00 +0800 CST',
    '20270301T120000Z',
    BigInt(NOON),
    { seconds: NOON / 1000, nanoseconds: 0 },
    { seconds: BigInt(NOON / 1000), nanos: 0 },
  ])('can be %o, and an equal one changes nothing', (date) => {
    const onEnd = recorder();
    const made = make(date, onEnd);
    advance(5000);
    made.set(inputOf(structuredClone(date)));
    advance(5000);
    expect(onEnd.times).toEqual([2500]);
  });

  test('gets one warning for 200 rows that have no zone, and another for another doubt', () => {
    const rows = Array.from({ length: 200 }, (_, row) => make(`${2028 + row}-03-01 12:00`, noop));
    rows[0].set(inputOf(NOON * 1000));
    expect(console.warn.mock.calls.flat()).toEqual([
      expect.stringContaining('"2028-03-01 12:00" was read as'),
      expect.stringContaining('microseconds'),
    ]);
    console.warn.mockClear();
  });

  test('cannot be a Temporal.PlainDate, and the message says why', () => {
    const create = () => make(Temporal.PlainDate.from('2027-03-01'), noop);
    const cause = 'A Temporal.PlainDate has no time zone';
    if (name === 'core') return expect(create).toThrow(cause);
    create();
    expect(takeLogs()).toEqual([expect.stringContaining(cause)]);
  });
});

describe.each([
  ['a deadline', (onEnd) => mount('deadline', onEnd, 1000)],
  ["a deadline's onFinish", (onFinish) => mount('deadline', noop, 1000, { onFinish })],
  ['a countdown to a time', (onFinish) => countdown({ until: 1000 }, { onFinish })],
])('%s whose date has come', (_, make) => {
  test.each(['restart', 'start'])('is called again by a later %s()', (control) => {
    const onEnd = recorder(() => void setTimeout(made.handle[control], 5000));
    const made = make(onEnd);
    advance(7000);
    // Fake timers put off by 1 ms a timer of 0 that another timer sets.
    expect(onEnd.times).toEqual([1000, 6001]);
    expect(made.read('status')).toBe('finished');
  });

  test.each(['restart', 'start'])('is not called again by its own %s()', (control) => {
    const onEnd = recorder(() => made.handle[control]());
    const made = make(onEnd);
    advance(3000);
    expect([onEnd.times, made.read('status')]).toEqual([[1000], 'finished']);
    act(made.handle[control]);
    advance(3000);
    expect([onEnd.times, vi.getTimerCount()]).toEqual([[1000, 3000], 0]);
  });
});

describe('a stopwatch', () => {
  test('rounds down, and keeps its time through a pause and a changed device clock', () => {
    const made = stopwatch();
    advance(1999);
    act(made.handle.pause);
    shiftWallTime(HOUR);
    advance(5000);
    expect(shown(made, 'elapsed')).toEqual([1000, 'paused']);
    act(made.handle.resume);
    advance(1);
    expect(shown(made, 'elapsed')).toEqual([2000, 'running']);
    act(made.handle.stop);
    expect(shown(made, 'elapsed')).toEqual([0, 'stopped']);
  });

  test('finishes exactly at its limit', () => {
    const onFinish = recorder();
    const made = stopwatch({ limit: 2500, onFinish });
    advance(9000);
    expect([...shown(made, 'elapsed'), onFinish.times]).toEqual([2500, 'finished', [2500]]);
  });

  test('starts from what set() gave it', () => {
    const onFinish = recorder();
    const made = stopwatch({ autoStart: false, limit: 8000, every: 100, onFinish });
    act(() => made.handle.set(5000));
    act(made.handle.start);
    advance(250);
    expect(made.read('elapsed')).toBe(5200);
    advance(9000);
    expect(onFinish.times).toEqual([3000]);
  });
});

describe('initialValue', () => {
  test('is where the first run of a countdown starts, and no later one', () => {
    const onFinish = recorder();
    const made = countdown(10_000, { initialValue: 2500, onFinish });
    expect([made.read('remaining'), made.handle.progress()]).toEqual([3000, 0.75]);
    advance(2500);
    act(made.handle.restart);
    expect([onFinish.times, made.read('remaining')]).toEqual([[2500], 10_000]);
    made.set(8000);
    expect(made.read('remaining')).toBe(8000);
  });

  test('waits for start(), and for a length', () => {
    const made = countdown(null, { initialValue: 4000, autoStart: false });
    made.set(10_000);
    advance(500);
    act(made.handle.start);
    advance(1000);
    expect(shown(made)).toEqual([3000, 'running']);
  });

  test('is where a stopwatch starts', () => {
    const made = stopwatch({ initialValue: 61_500 });
    advance(500);
    expect(made.read('elapsed')).toBe(62_000);
    act(made.handle.stop);
    expect(made.read('elapsed')).toBe(0);
  });

  test('does not move a time of day', () => {
    expect(countdown({ until: 5000 }, { initialValue: 1000 }).read('remaining')).toBe(5000);
  });
});

describe('a paused countdown to a time', () => {
  test('shows a new time, and stands still at it', () => {
    const made = countdown({ until: 10_000 });
    advance(2000);
    act(made.handle.pause);
    made.set({ until: 20_000 });
    advance(5000);
    made.set({ until: 20_000 });
    expect(shown(made)).toEqual([18_000, 'paused']);
    act(made.handle.resume);
    expect(shown(made)).toEqual([13_000, 'running']);
  });
});

describe("a stopwatch's limit", () => {
  const setLimit = (made, limit) =>
    name === 'react'
      ? made.set(undefined, { limit })
      : act(() => made.handle.setOptions({ limit }));

  test.each([Infinity, 9000, 500])('of %o leaves a finished one showing its time', (limit) => {
    const made = stopwatch({ limit: 2500 });
    advance(3000);
    setLimit(made, limit);
    expect(shown(made, 'elapsed')).toEqual([2500, 'finished']);
  });

  test('does not swallow what is added and taken away again during a pause', () => {
    const made = stopwatch({ limit: 1000 });
    act(made.handle.pause);
    act(() => made.handle.add(3000));
    act(() => made.handle.add(-3000));
    expect(shown(made, 'elapsed')).toEqual([0, 'paused']);
  });

  test('can be lowered and raised again during a pause, and loses no time', () => {
    const made = stopwatch();
    advance(5500);
    act(made.handle.pause);
    setLimit(made, 1000);
    setLimit(made, 60_000);
    act(made.handle.resume);
    advance(500);
    expect(shown(made, 'elapsed')).toEqual([6000, 'running']);
  });
});
