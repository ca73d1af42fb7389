import { interval, timeout } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { asNativeTimers } from '../../../../test/support/native-timers.js';
import { stallingClock } from '../../../../test/support/stalling-clock.js';
import { fail, noop, recorder } from '../../../../test/support/tools.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const endOfRun = () => Promise.resolve();

describe('timers that are due together', () => {
  test('cost one host timer a round, and run in the order in which they were scheduled', () => {
    const clock = manualClock();
    const arm = vi.spyOn(clock, 'setTimeout');
    const order = [];
    times(1000, (index) => interval(() => order.push(index), 100, { clock }));
    expect(clock.pending()).toEqual([100]);
    arm.mockClear();
    clock.advance(200);
    expect(order).toEqual(times(2000, (index) => index % 1000));
    expect(arm).toHaveBeenCalledTimes(2);
  });

  test('read the clock a few times a round, however many they are', () => {
    const clock = manualClock();
    times(1000, () => interval(noop, 100, { clock }));
    const read = vi.spyOn(clock, 'now');
    clock.advance(100);
    expect(read.mock.calls.length).toBeLessThan(4);
  });

  test('never run before the last of them is due', () => {
    const clock = manualClock();
    const seen = [];
    clock.advance(0.5);
    for (const delay of [99.6, 100.5]) timeout(() => seen.push(clock.now()), delay, { clock });
    clock.runAll();
    expect(seen).toEqual([101.5, 101.5]);
  });

  test('re-arm their wake-up when a later deadline of the same millisecond joins', () => {
    const clock = manualClock();
    const seen = [];
    const note = () => seen.push(clock.now());
    clock.advance(0.25);
    timeout(() => [100, 100.5].forEach((delay) => timeout(note, delay, { clock })), 0, { clock });
    clock.runAll();
    expect(seen).toEqual([101.25, 101.25]);
  });

  test('skip one that an earlier callback stopped', () => {
    const order = [];
    timeout(() => second.stop(), 100);
    const second = timeout(() => order.push('second'), 100);
    timeout(() => order.push('third'), 100);
    vi.advanceTimersByTime(100);
    expect(order).toEqual(['third']);
  });

  test('all run when some throw, and every error surfaces', () => {
    const clock = manualClock();
    const last = vi.fn();
    ['a', 'b', 'c'].forEach((error) => timeout(() => fail(error), 100, { clock }));
    timeout(last, 100, { clock });
    expect(() => clock.advance(100)).toThrow(expect.objectContaining({ errors: ['a', 'b', 'c'] }));
    expect(last).toHaveBeenCalledTimes(1);
  });

  test('release the host timer when the last of them leaves', () => {
    const [first, second] = times(2, () => timeout(noop, 100));
    first.stop();
    expect(vi.getTimerCount()).toBe(1);
    second.stop();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('leave a timeout of 0 that one of them starts for another task', () => {
    const clock = manualClock();
    let pendingInside;
    timeout(() => timeout(noop, 0, { clock }), 100, { clock });
    timeout(() => (pendingInside = clock.pending()), 100, { clock });
    clock.advance(100);
    expect(pendingInside).toEqual([100]);
  });
});

test("a browser's own host timer is armed once, however many timers join it", () => {
  const host = asNativeTimers();
  const callback = recorder();
  times(100, () => timeout(callback, 100));
  vi.advanceTimersByTime(100);
  expect([host.mock.calls.length, callback.times.length]).toEqual([1, 100]);
});

describe('a late wake-up', () => {
  /** The callbacks of each host task, for three timers that are due a millisecond apart. */
  async function tasksWhenLateBy(lateBy, between = noop) {
    const clock = stallingClock({ lateBy });
    const tasks = [];
    const { setTimeout } = clock;
    clock.setTimeout = (callback, ms) => setTimeout(() => tasks.push([]) && callback(), ms);
    for (const delay of [100, 101, 102]) {
      timeout(() => tasks.at(-1).push(delay), delay, { clock });
      const pause = between();
      if (pause) await pause;
    }
    clock.runAll();
    return tasks;
  }

  test('takes along the timers of its run that are due by then, and no others', async () => {
    expect(await tasksWhenLateBy(1)).toEqual([[100, 101], [102]]);
    expect(await tasksWhenLateBy(1, endOfRun)).toEqual([[100], [101], [102]]);
  });
});

test('a slow callback does not delay the wake-ups that are armed after it', () => {
  const clock = stallingClock();
  timeout(() => clock.block(30), 100, { clock });
  interval(noop, 100, { clock });
  clock.advance(100);
  expect(clock.pending()).toEqual([200]);
});

test('a callback that advances the clock leaves its own wake-up intact', () => {
  const clock = manualClock();
  const order = [];
  timeout(() => clock.advance(50), 100, { clock });
  timeout(() => order.push('outer') && fail('outer'), 100, { clock });
  timeout(() => order.push('inner'), 120, { clock });
  expect(() => clock.advance(100)).toThrow('outer');
  expect(order).toEqual(['inner', 'outer']);
});

test('no host timer is asked to wait more than 2^31-1 ms', () => {
  const clock = manualClock();
  timeout(noop, 2 ** 31 + 10, { clock });
  expect(clock.pending()).toEqual([2 ** 31 - 1]);
  clock.advance(2 ** 31);
  expect(clock.pending()).toEqual([2 ** 31 + 10]);
});

describe('tolerance', () => {
  test('puts timers started over a second on ten wake-ups, never early, with no drift', async () => {
    const lateness = new Set();
    const wakeUps = new Set();
    for (let start = 0; start < 1000; start += 10) {
      const timer = interval(
        () => {
          lateness.add(performance.now() - start - timer.count * 1000);
          wakeUps.add(performance.now());
        },
        1000,
        { tolerance: 100 },
      );
      await vi.advanceTimersByTimeAsync(10);
    }
    expect(vi.getTimerCount()).toBe(10);
    await vi.advanceTimersByTimeAsync(9999);
    expect([Math.min(...lateness), Math.max(...lateness), wakeUps.size]).toEqual([0, 90, 100]);
  });

  test('wider than the delay costs an interval no tick', () => {
    const callback = recorder();
    interval(callback, 100, { tolerance: 1000 });
    vi.advanceTimersByTime(300);
    expect(callback.times).toEqual([100, 200, 300]);
  });
});

describe('when a test runner', () => {
  const RESETS = {
    'clears its timers': () => vi.clearAllTimers(),
    'reinstalls its fakes': () => vi.useRealTimers().useFakeTimers(),
  };
  const cases = Object.keys(RESETS).flatMap((reset) => [0, 50].map((it) => [reset, it]));

  test.each(cases)('%s, at tolerance %i, only new timers run', async (reset, tolerance) => {
    const [leftover, fresh, later] = times(3, () => recorder());
    timeout(leftover, 100, { tolerance });
    timeout(leftover, 200, { tolerance });
    await endOfRun();
    RESETS[reset]();

    timeout(fresh, 100, { tolerance });
    interval(later, 100, { tolerance });
    vi.advanceTimersByTime(200);
    expect([leftover.times, fresh.times, later.times]).toEqual([[], [100], [100, 200]]);
  });

  test('clears its timers within one synchronous run, a new timer still fires', () => {
    const fresh = recorder();
    timeout(noop, 100);
    vi.clearAllTimers();
    timeout(fresh, 100);
    vi.advanceTimersByTime(100);
    expect(fresh.times).toEqual([100]);
  });

  test.each(['Date', 'setTimeout'])('replaces %s, a new timer keeps apart', (name) => {
    timeout(noop, 100);
    vi.stubGlobal(name, new Proxy(globalThis[name], {}));
    timeout(noop, 100);
    expect(vi.getTimerCount()).toBe(2);
  });

  test('kills its timers and keeps the time, an exact leftover never runs', async () => {
    vi.advanceTimersByTime(10);
    timeout(fail, 100);
    await endOfRun();
    vi.clearAllTimers();
    vi.advanceTimersByTime(10 - performance.now());
    const fresh = timeout(noop, 100);
    vi.advanceTimersByTime(100);
    expect(fresh.status).toBe('finished');
  });

  test('turns its clock back, a leftover never runs', async () => {
    let clock = manualClock();
    const shared = {
      now: () => clock.now(),
      setTimeout: (...args) => clock.setTimeout(...args),
      clearTimeout: (id) => clock.clearTimeout(id),
    };
    clock.advance(20);
    timeout(fail, 80, { clock: shared, tolerance: 50 });
    await endOfRun();
    clock = manualClock();
    clock.advance(10);
    const fresh = timeout(noop, 90, { clock: shared, tolerance: 50 });
    clock.runAll();
    expect(fresh.status).toBe('finished');
  });

  test('leaves performance.now real, an interval still fires once per period', () => {
    vi.useRealTimers().useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    vi.spyOn(performance, 'now').mockReturnValue(12.3);
    const timer = interval(noop, 1000);
    const counts = times(4, () => vi.advanceTimersByTime(1000) && timer.count);
    expect(counts).toEqual([1, 2, 3, 4]);
  });
});
