import { act, inRoot, isSolid2, observe, signal } from '#host';
import { createSignal, getOwner } from 'solid-js';
import { timeout } from 'tickover';
import {
  createInterval,
  createNow,
  createTimeout,
  createTimeoutLoop,
  createTimer,
  createTimerGroup,
  makeTimer,
} from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { fail, noop, recorder, takeLogs } from '../../../test/support/tools.js';

const savedBeforeFakes = { setTimeout, setInterval };

test('runs on the major that its project names', ({ task }) => {
  expect(task.file.projectName).toBe(isSolid2 ? 'solid-2' : 'solid-1');
});

describe('makeTimer', () => {
  test('needs no owner, and returns what stops it', () => {
    const callback = recorder();
    const stop = makeTimer(callback, 100, setInterval);
    advance(250);
    stop();
    expect([callback.times, vi.getTimerCount()]).toEqual([[100, 200], 0]);
  });

  test('ends with its owner', () => {
    const [, dispose] = inRoot(() => makeTimer(fail, 100, setTimeout));
    dispose();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('createTimer', () => {
  test.each([
    ['setTimeout', () => setTimeout, [1750]],
    ['setInterval', () => setInterval, [1750, 3750]],
    ['a saved setTimeout', () => savedBeforeFakes.setTimeout, [1750]],
    ['a saved setInterval', () => savedBeforeFakes.setInterval, [1750, 3750]],
    ['a wrapper, which restarts', () => (call, ms) => setInterval(call, ms), [2250, 4250]],
  ])('follows its delay with %s', (_, host, times) => {
    const callback = recorder();
    const [delay, setDelay] = signal(1000);
    const [, dispose] = inRoot(() => createTimer(callback, delay, host()));
    advance(250);
    setDelay(2000);
    advance(4000);
    dispose();
    expect([callback.times, vi.getTimerCount()]).toEqual([times, 0]);
  });

  test('silences a host that clearInterval cannot reach, and gives it only numbers', () => {
    const host = vi.fn(() => 'an id of its own');
    const callback = vi.fn();
    const [delay, setDelay] = signal(100);
    inRoot(() => createTimer(callback, delay, host));
    [false, NaN, Infinity].forEach(setDelay);
    host.mock.calls[0][0]();
    expect([host.mock.calls.length, callback.mock.calls]).toEqual([1, []]);
    expect(takeLogs()).toEqual(['TypeError: tickover: invalid delay: NaN']);
  });

  test('names a callback or a timer that is not a function', () => {
    expect(() => createTimer('go()', 1, setTimeout)).toThrow('invalid callback: "go()"');
    expect(() => createTimer(noop, 1)).toThrow('invalid timer function: undefined');
  });
});

test('a number starts at once, and an accessor with the effects', () => {
  const [[timers, atCreation]] = inRoot(() => {
    const made = [createTimeout(noop, 100), createTimeout(noop, () => 200)];
    return [made, [...made.map((timer) => timer.status), vi.getTimerCount()]];
  });
  expect(atCreation).toEqual(['running', 'running', 1]);
  expect(timers.map((timer) => timer.status)).toEqual(['running', 'running']);
  expect(vi.getTimerCount()).toBe(2);
});

test('a callback runs untracked and unowned, even when called from an effect', () => {
  const [value, setValue] = signal(1);
  const owners = [];
  const callback = () => value() && owners.push(getOwner());
  const [timer] = inRoot(() => createInterval(callback, () => 100, { immediate: true }));
  observe(() => timer.fire());
  setValue(2);
  expect(owners).toEqual([null, null]);
});

test('what an immediate call throws reaches onError as it is', () => {
  const onError = vi.fn();
  inRoot(() => createInterval(() => fail('plain'), 100, { immediate: true, onError }));
  expect(onError.mock.calls).toEqual([['plain']]);
});

test('a reader of status does not run again on each tick, and never reads a stale one', () => {
  const [timer] = inRoot(() => createInterval(noop, 100));
  const statuses = observe(() => timer.status);
  advance(300);
  act(() => expect(timer.pause() ?? timer.status).toBe('paused'));
  expect(statuses).toEqual(['running', 'paused']);
});

describe('createTimeoutLoop', () => {
  test('takes a number', () => {
    const callback = recorder();
    inRoot(() => createTimeoutLoop(callback, 100));
    advance(200);
    expect(callback.times).toEqual([100, 200]);
  });

  test('reads a non-reactive accessor once at the start and once after each call', () => {
    const delays = [100, 300, 50, false, 10];
    const callback = recorder();
    inRoot(() => createTimeoutLoop(callback, () => delays.shift()));
    for (let step = 0; step < 100; step++) advance(10);
    expect([callback.times, delays]).toEqual([[100, 400, 450], [10]]);
  });

  test.each([
    ['a number', { 50: 300 }, [100, 400, 700]],
    ['false', { 50: false }, [100]],
    ['false, and a number while pending', { 20: false, 50: 300 }, [100, 400, 700]],
    ['false, and a number once stopped', { 50: false, 500: 100 }, [100, 600, 700]],
  ])('applies %s after the pending call', (_, changes, times) => {
    const callback = recorder();
    const [delay, setDelay] = signal(100);
    inRoot(() => createTimeoutLoop(callback, delay));
    for (let time = 10; time <= 700; time += 10) {
      advance(10);
      if (time in changes) setDelay(changes[time]);
    }
    expect(callback.times).toEqual(times);
  });

  test('starts from false, and goes on with a delay that a throwing callback set', () => {
    const [delay, setDelay] = createSignal(false);
    const callback = recorder(() => setDelay(300) && callback.times.length === 1 && fail('first'));
    inRoot(() => createTimeoutLoop(callback, delay));
    act(() => setDelay(100));
    act(() => expect(() => vi.advanceTimersByTime(100)).toThrow('first'));
    advance(300);
    expect(callback.times).toEqual([100, 400]);
  });
});

test("a group's timers end with the owner, even those added after", () => {
  const [group, dispose] = inRoot(createTimerGroup);
  const before = timeout(fail, 100, { group });
  expect(before.status).toBe('running');
  dispose();
  const after = timeout(fail, 100, { group });
  expect([before.status, after.status, vi.getTimerCount()]).toEqual(['stopped', 'stopped', 0]);
});

test('createNow ticks on multiples of a reactive step, on one host timer for all', async () => {
  const [every, setEvery] = signal(1000);
  advance(250);
  const [[now, atCreation], dispose] = inRoot(() => {
    const time = createNow(every);
    return [time, time()];
  });
  const seen = observe(now);
  await vi.advanceTimersByTimeAsync(100);
  const [, disposeOther] = inRoot(() => createNow());
  expect(vi.getTimerCount()).toBe(1);
  advance(650);
  setEvery(0);
  advance(1100);
  setEvery(500);
  advance(400);
  expect([atCreation, ...new Set(seen)]).toEqual([250, 250, 1000, 2100, 2500]);
  expect(takeLogs()).toEqual(['TypeError: tickover: invalid every: 0']);
  [dispose, disposeOther].forEach((end) => end());
  expect(vi.getTimerCount()).toBe(0);
});

test("a function of the app's own is given a negative delay, as setTimeout would be", () => {
  const host = vi.fn();
  inRoot(() => createTimer(noop, -5, host));
  expect(host.mock.calls).toEqual([[expect.any(Function), -5]]);
});
