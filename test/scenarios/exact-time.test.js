import { act, component, mount } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { advance, advanceTo } from '../support/time.js';
import { noop, recorder, shiftWallTime } from '../support/tools.js';

const HOUR = 3_600_000;

const countdown = (length, options) => mount('countdown', noop, length, options);
const stopwatch = (options) => mount('stopwatch', noop, undefined, options);

describe('add()', () => {
  test.each([
    ['a countdown', () => countdown(null), 'remaining'],
    ['a countdown with no date', () => countdown({ until: null }), 'remaining'],
    ['a stopwatch with no date', () => stopwatch({ since: null }), 'elapsed'],
  ])('does nothing to %s that is switched off', (_, make, value) => {
    const timer = make();
    act(() => timer.handle.add(120_000));
    expect([timer.read('status'), timer.read(value)]).toEqual(['stopped', 0]);
  });

  test('leaves a chess clock of 60 s and 2 s a move with 81 s after 20 moves of 950 ms', () => {
    const clock = countdown(60_000, { autoStart: false });
    const { start, pause, add, exact } = clock.handle;
    for (let move = 0; move < 20; move++) {
      act(start);
      advance(950);
      act(() => [pause(), add(2000)]);
      advance(3000);
    }
    expect([exact(), clock.read('remaining')]).toEqual([81_000, 81_000]);
  });

  describe.each([
    ['a duration', 30_000],
    ['a date', { until: 30_000 }],
  ])('to %s', (_, length) => {
    test('counts each call of one handler, and lengthens what progress measures', () => {
      const onFinish = recorder();
      const timer = countdown(length, { onFinish });
      advance(5000);
      act(() => [10_000, 10_000].forEach(timer.handle.add));
      expect(timer.read('remaining')).toBe(45_000);
      expect(timer.handle.progress()).toBeCloseTo(0.1);
      timer.set(length);
      advance(HOUR);
      expect(onFinish.times).toEqual([50_000]);
    });

    test('of 0 leaves it finished, and of more makes progress count the time that it ran', () => {
      const onFinish = recorder();
      const timer = countdown(length, { onFinish });
      advance(HOUR);
      act(() => timer.handle.add(0));
      advance(1000);
      expect(onFinish.times).toEqual([30_000]);
      act(() => timer.handle.add(10_000));
      expect(timer.handle.progress()).toBeCloseTo(0.75);
    });

    test.each([
      [-10_500, 19_500],
      [-HOUR, 5000],
    ])('of %i ends it at %i', (ms, time) => {
      const onFinish = recorder();
      const timer = countdown(length, { onFinish });
      advance(5000);
      act(() => timer.handle.add(ms));
      advance(HOUR);
      expect([onFinish.times, timer.handle.exact()]).toEqual([[time], 0]);
    });

    test.each([
      [10_000, [30_000, 70_000]],
      [-1000, [30_000]],
    ])('of %i, long after the end, gives ends at %j', (ms, times) => {
      const onFinish = recorder();
      const timer = countdown(length, { onFinish });
      advance(60_000);
      act(() => timer.handle.add(ms));
      expect(timer.handle.progress()).toBe(ms > 0 ? 0.75 : 1);
      advance(HOUR);
      expect(onFinish.times).toEqual(times);
    });
  });

  test('lasts for one run of a duration, and for as long as a date stays', () => {
    const timers = [countdown(30_000), countdown({ until: 30_000 })];
    timers.forEach(({ handle }) => act(() => [handle.add(10_000), handle.restart()]));
    expect(timers.map((timer) => timer.read('remaining'))).toEqual([30_000, 40_000]);
    timers[1].set({ until: 31_000 });
    expect(timers[1].read('remaining')).toBe(31_000);
  });

  test('moves a stopwatch, but not below 0', () => {
    const watch = stopwatch();
    advance(1500);
    act(() => watch.handle.add(2250));
    expect([watch.read('elapsed'), watch.handle.exact()]).toEqual([3000, 3750]);
    act(() => watch.handle.add(-HOUR));
    advance(1000);
    expect(watch.read('elapsed')).toBe(1000);
  });

  test.each([
    [1000, 'finished', 5000],
    [0, 'finished', 5000],
    [-2000, 'stopped', 3000],
  ])('of %i leaves a stopwatch that has reached its limit %s at %i', (ms, status, elapsed) => {
    const watch = stopwatch({ limit: 5000 });
    advance(10_000);
    act(() => watch.handle.add(ms));
    expect([watch.read('status'), watch.read('elapsed')]).toEqual([status, elapsed]);
  });

  test.each([NaN, Infinity, '5s'])('refuses %s', (ms) => {
    for (const { handle } of [countdown(1000), stopwatch()]) {
      expect(() => handle.add(ms)).toThrow('invalid time');
    }
  });
});

test('exact() gives laps that are not rounded', () => {
  const { exact } = stopwatch().handle;
  const laps = [1234, 1934].map((time) => (advanceTo(time), exact()));
  expect(laps).toEqual([1234, 1934]);
});

describe('a countdown', () => {
  test.each([[new Date(5000)], ['1970-01-01T00:00:05Z'], [{ toDate: () => new Date(5000) }]])(
    'counts down to %o',
    (date) => {
      advance(1000);
      const timer = countdown(date);
      advance(1000);
      expect(timer.read('remaining')).toBe(3000);
    },
  );

  test('warns once of an option that stands beside until', () => {
    countdown({ until: 5000, onFinish: noop });
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('onFinish beside until')]]);
    console.warn.mockClear();
  });

  test('takes digits for a duration, and warns once of one that is plainly a timestamp', () => {
    advance(1000);
    expect(countdown('5000').read('remaining')).toBe(5000);
    [1.8e12, 1.9e12, Infinity].forEach((ms) => countdown(ms));
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('{ until')]]);
    console.warn.mockClear();
  });
});

describe.each([
  ['a duration', 3000],
  ['a date', { until: 3000 }],
])('overtime of %s', (_, length) => {
  test('calls onFinish once at 0, and runs on', () => {
    const onFinish = recorder();
    const timer = countdown(length, { overtime: true, onFinish });
    const shown = [2999, 3000, 3999, 4000, 65_000].map(
      (time) => (advanceTo(time), timer.read('remaining')),
    );
    expect(shown).toEqual([1000, 0, 0, -1000, -62_000]);
    expect([onFinish.times, timer.read('status')]).toEqual([[3000], 'running']);
    expect([timer.handle.exact(), timer.handle.progress()]).toEqual([-62_000, 1]);
  });

  test('has another end once it is given a new length', () => {
    const onFinish = recorder();
    const timer = countdown(length, { overtime: true, onFinish });
    advance(10_000);
    timer.set(typeof length === 'number' ? 5000 : { until: 15_000 }, { overtime: true, onFinish });
    advance(60_000);
    expect(onFinish.times).toEqual([3000, 15_000]);
  });

  test.skipIf(component)('ends at 0, with no other call, when it is turned off', () => {
    const onFinish = recorder();
    const timer = countdown(length, { overtime: true, onFinish });
    advance(10_000);
    timer.handle.setOptions({ overtime: false });
    advance(60_000);
    expect([timer.read('status'), timer.read('remaining')]).toEqual(['finished', 0]);
    expect(onFinish.times).toEqual([3000]);
  });

  test('has another end only if it is given time to spare', () => {
    const onFinish = recorder();
    const timer = countdown(length, { overtime: true, onFinish });
    advance(10_000);
    act(() => timer.handle.add(5000));
    advance(1000);
    act(() => timer.handle.add(5000));
    advance(60_000);
    expect(onFinish.times).toEqual([3000, 13_000]);
  });
});

test.skipIf(component)('overtime is refused unless it is a boolean', () => {
  expect(() => countdown(1000, { overtime: 'yes' })).toThrow('invalid overtime: "yes"');
});

test('overtime of a date that has passed is negative from the start', () => {
  const onFinish = recorder(() => timer.handle.restart());
  const timer = countdown({ until: -5000 }, { overtime: true, onFinish });
  expect(timer.read('remaining')).toBe(-5000);
  advance(1000);
  expect([timer.read('remaining'), onFinish.times]).toEqual([-6000, [0]]);
});

describe('a stopwatch since a date', () => {
  test('counts a sleep', () => {
    const watch = stopwatch({ since: new Date(-192_000) });
    expect(watch.read('elapsed')).toBe(192_000);
    shiftWallTime(HOUR);
    advance(1000);
    expect(watch.read('elapsed')).toBe(HOUR + 193_000);
  });

  test('shows 0 before it', () => {
    const watch = stopwatch({ since: 2500 });
    const shown = [0, 3499, 3500].map((time) => (advanceTo(time), watch.read('elapsed')));
    expect(shown).toEqual([0, 0, 1000]);
  });

  test.each([null, undefined])('is off while that is %s', (since) => {
    const watch = stopwatch({ since });
    expect([watch.read('status'), watch.read('elapsed'), vi.getTimerCount()]).toEqual([
      'stopped',
      0,
      0,
    ]);
  });

  test.runIf(component)('follows the date in the render that brings it', () => {
    const setUp = (use, live) => use.Stopwatch({ since: live('since') });
    const made = component(setUp, { since: null }, (watch, get) => get(watch.elapsed));
    [-5000, -9000, null].forEach((since) => made.set({ since }));
    expect(made.take()).toEqual([0, 5000, 9000, 0]);
  });

  test.skipIf(component)('keeps its date through setOptions of another option', () => {
    const watch = stopwatch({ since: -5500 });
    watch.handle.setOptions({ every: 500 });
    expect(watch.read('elapsed')).toBe(5500);
  });

  test.skipIf(component)('follows setOptions, which refuses what is no date', () => {
    const { handle } = stopwatch();
    handle.setOptions({ since: -5000 });
    expect(() => handle.setOptions({ since: 'then', every: 60_000 })).toThrow('"then"');
    expect(handle.elapsed()).toBe(5000);
  });
});
