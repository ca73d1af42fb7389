import {
  countdown,
  deadline,
  debounce,
  interval,
  loop,
  poll,
  sleep,
  stopwatch,
  throttle,
  ticks,
  timeout,
  withTimeout,
} from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { asNativeTimers } from '../../../../test/support/native-timers.js';
import { noop, recorder, shiftWallTime } from '../../../../test/support/tools.js';

/** Comes back from `ms` in the cache of Firefox or WebKit, where time passes but timers stand still. */
function comeBackAfter(ms) {
  const now = performance.now.getMockImplementation?.() ?? performance.now.bind(performance);
  vi.spyOn(performance, 'now').mockImplementation(() => now() + ms);
  shiftWallTime(ms);
  dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
}

const never = () => new Promise(noop);
const afterFirst = (call) => (run) => run.count > 1 && call();

/** Each first calls `call` after 5 s. */
const KINDS = {
  timeout: (call, options) => timeout(call, 5000, options),
  'tolerant timeout': (call, options) => timeout(call, 5000, { ...options, tolerance: 100 }),
  interval: (call, options) => interval(call, 5000, options),
  loop: (call, options) => loop(afterFirst(call), 5000, options),
  poll: (call, options) => poll(afterFirst(call), 5000, options),
  "run's time limit": (onError, options) => loop(never, 1, { ...options, timeout: 5000, onError }),
  debounce: (call, options) => debounce(call, 5000, options)(),
  "debounce's maxWait": (call, options) => {
    const debounced = debounce(call, 4500, { ...options, maxWait: 5000 });
    debounced();
    setTimeout(debounced, 900);
  },
  throttle: (call, options) => throttle(call, 5000, { ...options, leading: false })(),
  sleep: (call, options) => sleep(5000, options).then(call),
  withTimeout: (call, options) => withTimeout(never, 5000, options).catch(call),
  ticks: (call, options) => ticks(5000, options).next().then(call),
  deadline: (call, options) => deadline(call, 5000, options),
  countdown: (onFinish, options) => countdown(5000, { ...options, onFinish }),
  stopwatch: (onFinish, options) => stopwatch({ ...options, limit: 5000, onFinish }),
};

const ownClock = () => ({
  now: () => performance.now(),
  setTimeout: (callback, ms) => setTimeout(callback, ms),
  clearTimeout: (id) => clearTimeout(id),
});

describe.each([
  ["a browser's own timers", () => void asNativeTimers()],
  ['timers that a script has wrapped', noop],
  ['a custom clock', ownClock],
])('on %s, back from the cache', (_, setUp) => {
  test.each(Object.keys(KINDS))('%s is called at once if it fell due', async (kind) => {
    const call = recorder();
    KINDS[kind](call, { clock: setUp() });
    await vi.advanceTimersByTimeAsync(1000);
    comeBackAfter(6000);
    await vi.advanceTimersByTimeAsync(0);
    expect(call.times).toEqual([7000]);
  });

  test.each(Object.keys(KINDS))('%s keeps its time if that is yet to come', async (kind) => {
    const call = recorder();
    KINDS[kind](call, { clock: setUp() });
    await vi.advanceTimersByTimeAsync(1000);
    comeBackAfter(2000);
    await vi.advanceTimersByTimeAsync(4500);
    expect(call.times).toEqual([5000]);
  });

  test('overdue timers are called once each, in the order of their times', async () => {
    const clock = setUp();
    const order = [];
    for (const name of ['a 3000', 'b 2000', 'c 3000', 'd 1000']) {
      timeout(() => order.push(name), +name.slice(2), { clock });
      await Promise.resolve();
    }
    comeBackAfter(6000);
    vi.advanceTimersByTime(10_000);
    expect(order).toEqual(['d 1000', 'b 2000', 'a 3000', 'c 3000']);
  });

  test('an interval skips the ticks that it missed, and keeps its rhythm', () => {
    const call = recorder();
    const timer = interval(call, 1000, { clock: setUp() });
    comeBackAfter(3500);
    vi.advanceTimersByTime(0);
    expect(timer.missed).toBe(2);
    vi.advanceTimersByTime(500);
    expect(call.times).toEqual([3500, 4000]);
  });
});

test('a paused or stopped timer stays so', () => {
  const [paused, stopped] = [1, 2].map(() => timeout(noop, 1000));
  paused.pause();
  stopped.stop();
  comeBackAfter(6000);
  expect([paused.remaining(), stopped.status, vi.getTimerCount()]).toEqual([1000, 'stopped', 0]);
});

test('a timer left under fake timers that are gone is not revived', () => {
  timeout(noop, 1000);
  vi.useRealTimers().useFakeTimers();
  comeBackAfter(6000);
  expect(vi.getTimerCount()).toBe(0);
});

test('a timer from before a script wrapped setTimeout is called too', () => {
  const call = recorder();
  timeout(call, 5000);
  vi.stubGlobal('setTimeout', vi.fn(setTimeout));
  comeBackAfter(6000);
  vi.advanceTimersByTime(10_000);
  expect(call.times).toEqual([6000]);
});

test('timers share one listener, which is there only while one of them waits on the host', async () => {
  // A copy of its own, without the timers that other tests have left running.
  vi.resetModules();
  const { interval, timeout } = await import('tickover');
  const spies = ['addEventListener', 'removeEventListener'].map((it) => vi.spyOn(globalThis, it));
  const counts = () => spies.map(({ mock }) => mock.calls.length);
  timeout(noop, 100, { clock: manualClock() });
  expect(counts()).toEqual([0, 0]);

  interval(noop, 100, { times: 5 });
  timeout(noop, 150);
  vi.advanceTimersByTime(400);
  expect(counts()).toEqual([1, 0]);
  vi.advanceTimersByTime(100);
  expect(counts()).toEqual([1, 1]);

  timeout(noop, 100).stop();
  expect(counts()).toEqual([2, 2]);
});
