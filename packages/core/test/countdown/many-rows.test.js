import { countdown, interval, stopwatch, timeout, timerGroup } from 'tickover';
import { manualClock } from 'tickover/testing';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { asNativeTimers, busyThread } from '../../../../test/support/native-timers.js';
import { recorder } from '../../../../test/support/tools.js';

let group;
beforeEach(() => {
  group = timerGroup();
  return group.stopAll;
});

describe('countdowns whose ends differ by a millisecond', () => {
  /** Runs `count` of them to their ends. Returns how late their steps and ends were, and when. */
  function run(count, { every = 1000, ...options } = {}) {
    const clock = manualClock();
    const [steps, ends] = [[], []];
    for (let row = 1; row <= count; row++) {
      const until = 4 * every + row;
      const made = countdown({ until }, { clock, every, ...options });
      made.subscribe(() => {
        const late = clock.now() - (until - made.remaining());
        const list = made.status === 'finished' ? ends : steps;
        // The first rows set their first step before they know that there are many.
        if (clock.now() > 2 * every) list.push({ at: clock.now(), late });
      });
    }
    clock.runAll();
    const range = (list) =>
      [Math.min, Math.max].map((pick) => pick(...list.map(({ late }) => late)));
    return { steps: range(steps), ends: range(ends), times: steps.map(({ at }) => at) };
  }

  test('step on ten wake-ups a second when there are 1,000, and end on time', () => {
    const { steps, ends, times } = run(1000);
    expect([steps, ends]).toEqual([
      [0, 99],
      [0, 0],
    ]);
    expect(new Set(times.filter((at) => at > 2000 && at <= 3000)).size).toBe(10);
  });

  test('step on time when there are 16', () => {
    expect(run(16).steps).toEqual([0, 0]);
  });

  test.each([
    [{ every: 200 }, 19],
    [{ every: 60_000 }, 99],
    [{ tolerance: 0 }, 0],
    [{ tolerance: 500 }, 499],
  ])('with %o step at most %i ms late', (options, latest) => {
    const { steps, ends } = run(100, options);
    expect([steps[0] >= 0, steps[1], ends]).toEqual([true, latest, [0, 0]]);
  });

  test('skip no step for a tolerance that is wider than one', () => {
    const clock = manualClock();
    const made = countdown(4001, { clock, tolerance: 60_000 });
    const seen = [];
    made.subscribe(() => seen.push(made.remaining()));
    clock.runAll();
    expect(seen).toEqual([4000, 3000, 2000, 1000, 0]);
  });
});

test('a stopwatch steps on time again once the others have gone', () => {
  const clock = manualClock();
  for (let row = 0; row < 50; row++) stopwatch({ clock, group });
  clock.advance(1);
  const last = stopwatch({ clock });
  const times = [];
  last.subscribe(() => times.push(clock.now()));
  group.stopAll();
  clock.advanceTo(3500);
  expect(times).toEqual([1100, 2001, 3001]);
});

describe('timers that are started in one long synchronous run', () => {
  /** Starts one interval after each of `gaps`, and returns the times of their first two calls. */
  async function start(gaps, make = interval) {
    const busy = busyThread();
    asNativeTimers();
    const callbacks = gaps.map((gap) => {
      busy(gap);
      const callback = recorder();
      make(callback, 100, { group });
      return callback;
    });
    await vi.advanceTimersByTimeAsync(250);
    return callbacks.map(({ times }) => times);
  }

  test('tick with the last of them, in a browser', async () => {
    expect(await start([1, 3, 5])).toEqual(Array(3).fill([109, 209]));
  });

  test('wait a frame at most', async () => {
    const [first, second] = [
      [117, 217],
      [120, 220],
    ];
    expect(await start([1, 16, 1, 2])).toEqual([first, first, second, second]);
  });

  test('keep their order, and stay stopped or paused', async () => {
    const busy = busyThread();
    asNativeTimers();
    const order = [];
    const note = (name) => () => order.push([name, performance.now()]);
    busy(1);
    timeout(note('shorter'), 98, { group });
    timeout(note('stopped'), 100, { group }).stop();
    timeout(note('paused'), 100, { group }).pause();
    busy(4);
    timeout(note('longer'), 99, { group });
    await vi.advanceTimersByTimeAsync(250);
    expect(order).toEqual([
      ['shorter', 103],
      ['longer', 104],
    ]);
  });

  test('do not delay one that is only resumed, or one of an earlier run', async () => {
    const busy = busyThread();
    asNativeTimers();
    const [earlier, resumed] = [recorder(), recorder()];
    const paused = timeout(resumed, 100, { group });
    await vi.advanceTimersByTimeAsync(1);
    timeout(earlier, 100, { group });
    paused.pause();
    await Promise.resolve();
    paused.resume();
    busy(5);
    timeout(() => {}, 100, { group });
    await vi.advanceTimersByTimeAsync(250);
    expect([earlier.times, resumed.times]).toEqual([[101], [100]]);
  });

  test('stay exact under fake timers', async () => {
    const [first, second] = [recorder(), recorder()];
    timeout(first, 100);
    vi.advanceTimersByTime(5);
    timeout(second, 100);
    await vi.advanceTimersByTimeAsync(200);
    expect([first.times, second.times]).toEqual([[100], [105]]);
  });

  test('stay exact on a manual clock in a browser', async () => {
    asNativeTimers();
    const clock = manualClock();
    timeout(() => {}, 100, { clock });
    clock.advance(5);
    timeout(() => {}, 100, { clock });
    await Promise.resolve();
    expect(clock.pending()).toEqual([100, 105]);
  });
});
