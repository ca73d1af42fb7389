import { interval, timeout } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { stallingClock } from '../../../../test/support/stalling-clock.js';
import { fail, noop, recorder, toggle } from '../../../../test/support/tools.js';

const advance = (ms) => vi.advanceTimersByTime(ms);
const periodOf = (timer) => [timer.elapsed(), timer.remaining(), timer.progress()];

describe('the current period', () => {
  test('is measured while running, paused, rescaled and stopped', () => {
    const timer = interval(noop, 1000);
    advance(1250);
    expect(periodOf(timer)).toEqual([250, 750, 0.25]);
    timer.pause();
    advance(1000);
    timer.setDelay(2000);
    expect(periodOf(timer)).toEqual([500, 1500, 0.25]);
    timer.stop();
    expect(periodOf(timer)).toEqual([0, 2000, 0]);
  });

  test('is whole once finished', () => {
    const timers = [timeout(noop, 1000), interval(noop, 1000, { times: 2 })];
    advance(2500);
    expect(timers.map(periodOf)).toEqual([
      [1000, 0, 1],
      [1000, 0, 1],
    ]);
  });

  test('keeps its fraction while infinite', () => {
    const timer = interval(noop, 1000);
    advance(250);
    timer.setDelay(Infinity);
    advance(5000);
    expect([timer.progress(), timer.remaining()]).toEqual([0.25, Infinity]);
  });

  test('is never more than whole while its wake-up is late', () => {
    const clock = stallingClock();
    const timer = timeout(noop, 1000, { clock });
    clock.block(1500);
    expect(periodOf(timer)).toEqual([1000, 0, 1]);
  });

  test('has no progress at a delay of 0', () => {
    expect(periodOf(timeout(noop, 0))).toEqual([0, 0, 0]);
  });
});

test('count, delta and missed describe the call in progress', () => {
  const clock = stallingClock();
  const seen = [];
  clock.advance(50);
  const timer = interval(() => seen.push([timer.count, timer.delta, timer.missed]), 100, {
    clock,
    immediate: true,
    autoStart: false,
  });
  timer.start();
  clock.advance(100);
  clock.block(350);
  clock.advanceTo(560);
  timer.fire();
  // prettier-ignore
  expect(seen).toEqual([[1, 0, 0], [2, 100, 0], [3, 350, 2], [4, 50, 0], [5, 10, 0]]);
  timer.stop();
  expect([timer.count, timer.delta, timer.missed]).toEqual([0, 0, 0]);
});

test('late wake-ups never add up', () => {
  const clock = stallingClock({ lateBy: 7 });
  const times = [];
  interval(() => times.push(clock.now()), 100, { clock });
  clock.advance(100_050);
  expect([times.length, times.at(-1)]).toEqual([1000, 100_007]);
});

test.each([
  ['a new delay', (timer) => timer.setDelay(2000), [1300, 3000]],
  ['a pause of no time', (timer) => [timer.pause(), timer.resume()], [1300, 2000, 3000]],
  ['a new tolerance', (timer) => timer.setOptions({ tolerance: 10 }), [1300, 2000, 3000]],
])('%s while a tick is overdue causes no drift', (_, change, expected) => {
  const clock = stallingClock();
  const times = [];
  const timer = interval(() => times.push(clock.now()), 1000, { clock });
  clock.block(1300);
  change(timer);
  clock.advanceTo(3000);
  expect(times).toEqual(expected);
});

test('changing away from an overdue 0 starts a whole period', () => {
  const clock = stallingClock();
  const timer = interval(noop, 0, { clock });
  clock.block(300);
  timer.setDelay(1000);
  expect(timer.remaining()).toBe(1000);
});

test('floating-point dust does not cost a millisecond', () => {
  const callback = recorder();
  timeout(callback, (0.1 + 0.2) * 1000);
  advance(1000);
  expect(callback.times).toEqual([300]);
});

test('a timeout ignores the options of an interval', () => {
  const callback = recorder();
  timeout(callback, 100, { immediate: true, firstDelay: 5, times: 3 });
  advance(1000);
  expect(callback.times).toEqual([100]);
});

test('a delay set before the first run does not carry anything over', () => {
  const callback = recorder();
  const timer = interval(callback, 100, { autoStart: false, onDelayChange: 'next-tick' });
  timer.setDelay(500);
  timer.start();
  advance(500);
  expect(callback.times).toEqual([500]);
});

describe('fire()', () => {
  test('finishes a timeout', () => {
    const [callback, onFinish] = [recorder(), recorder()];
    const timer = timeout(callback, 1000, { onFinish });
    advance(10);
    timer.fire();
    expect([callback.times, onFinish.times, timer.status]).toEqual([[10], [10], 'finished']);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('stands in for the immediate call of a timer that has yet to run', () => {
    const callback = recorder();
    const timer = interval(callback, false, { immediate: true });
    advance(10);
    timer.fire();
    timer.setDelay(100);
    expect([callback.times, timer.delta]).toEqual([[10], 0]);
  });
});

describe('from inside its own callback', () => {
  test.each([
    ['stop', [100], 'stopped'],
    ['pause', [100], 'paused'],
    ['fire', [100, 200, 300], 'running'],
    ['restart', [100, 200, 300], 'running'],
  ])('an interval can %s', (control, times, status) => {
    const callback = recorder(() => timer[control]());
    const timer = interval(callback, 100);
    advance(300);
    expect([callback.times, timer.status]).toEqual([times, status]);
  });

  test('a timeout can restart, at most once a millisecond', () => {
    const clock = manualClock();
    const times = [];
    const timer = timeout(() => times.push(clock.now()) && timer.restart(), 0, { clock });
    clock.advance(2);
    expect(times).toEqual([0, 1, 2]);
  });

  test('an immediate interval can restart without calling itself for ever', () => {
    const callback = recorder(() => timer.restart());
    const timer = interval(callback, 100, { immediate: true, autoStart: false });
    timer.start();
    advance(200);
    expect(callback.times).toEqual([0, 100, 200]);
  });
});

describe('setOptions', () => {
  test('changes what it is given, and keeps the rest', () => {
    const [callback, before, after] = [recorder(), recorder(), recorder()];
    const timer = interval(callback, 100, { times: 2, label: 'kept', onFinish: before });
    advance(150);
    timer.setOptions({ times: 3, onFinish: after });
    advance(1000);
    expect([callback.times, before.times, after.times]).toEqual([[100, 200, 300], [], [300]]);
    expect(timer.label).toBe('kept');
  });

  test('finishes an interval whose times it lowers to the count', () => {
    const onFinish = recorder();
    const timer = interval(noop, 100, { onFinish });
    advance(250);
    timer.setOptions({ times: 2 });
    timer.setOptions({ times: 1 });
    expect([timer.status, onFinish.times, vi.getTimerCount()]).toEqual(['finished', [250], 0]);
  });

  test('applies a new tolerance to the current period', () => {
    const callback = recorder();
    timeout(callback, 130).setOptions({ tolerance: 100 });
    advance(1000);
    expect(callback.times).toEqual([200]);
  });

  test('leaves a timer its place in its wake-up', () => {
    const order = [];
    const [first] = ['first', 'second'].map((name) => timeout(() => order.push(name), 100));
    first.setOptions({ label: 'same' });
    first.setDelay(100);
    advance(100);
    expect(order).toEqual(['first', 'second']);
  });
});

describe('subscribe', () => {
  test('tells of each change of status, count or delay, until unsubscribed', () => {
    const timer = interval(noop, 100);
    const seen = [];
    const unsubscribe = timer.subscribe(() => seen.push(`${timer.status} ${timer.count}`));
    advance(100);
    [timer.pause, timer.pause, timer.resume].forEach((control) => control());
    [100, 200].forEach((delay) => timer.setDelay(delay));
    unsubscribe();
    timer.stop();
    expect(seen).toEqual(['running 1', 'paused 1', 'running 1', 'running 1']);
  });

  test('tells the others when one listener throws', () => {
    const timer = interval(noop, 100);
    const listener = vi.fn();
    timer.subscribe(() => fail('listener'));
    timer.subscribe(listener);
    timer.stop();
    expect(listener).toHaveBeenCalledTimes(1);
    expect(() => advance(0)).toThrow('listener');
  });
});

test('methods are the same each time that they are read, and disposing stops', () => {
  const timer = interval(noop, 100);
  expect(timer.pause).toBe(timer.pause);
  timer[Symbol.dispose]();
  expect([timer.status, vi.getTimerCount()]).toEqual(['stopped', 0]);
});

test('a signal and a condition are listened to only while it is alive', () => {
  const { signal } = new AbortController();
  const [add, remove] = ['addEventListener', 'removeEventListener'].map((it) =>
    vi.spyOn(signal, it),
  );
  const condition = toggle(true);
  const timer = timeout(noop, 100, { signal, pauseWhen: condition });
  expect([timer.status, condition.listeners.size]).toEqual(['paused', 1]);
  condition.set(false);
  advance(100);
  expect(add).toHaveBeenCalledTimes(1);
  expect(remove.mock.calls).toEqual(add.mock.calls);
  timer.restart();
  expect(condition.listeners.size).toBe(1);
});

describe('errors', () => {
  test('surface as from a native timer, and stop nothing', () => {
    const callback = recorder(() => fail('tick'));
    interval(callback, 100);
    expect(() => advance(100)).toThrow('tick');
    expect(() => advance(100)).toThrow('tick');
    expect(callback.times).toEqual([100, 200]);
  });

  test('go to onError, thrown or rejected', async () => {
    const onError = vi.fn();
    timeout(() => fail('thrown'), 1, { onError, onFinish: () => fail('finish') });
    timeout(async () => fail('rejected'), 2, { onError });
    timeout(noop, 3, { onError });
    timeout(() => 7, 3, { onError });
    await vi.advanceTimersByTimeAsync(3);
    expect(onError.mock.calls).toEqual([['thrown'], ['finish'], ['rejected']]);
  });

  test('go to the newest onError', async () => {
    const [older, newer] = [vi.fn(), vi.fn()];
    const timer = timeout(async () => fail('late'), 1, { onError: older });
    timer.fire();
    timer.setOptions({ onError: newer });
    await vi.advanceTimersByTimeAsync(0);
    expect([older.mock.calls, newer.mock.calls]).toEqual([[], [['late']]]);
  });

  test('of onError itself surface', () => {
    timeout(fail, 1, { onError: () => fail('handler') });
    expect(() => advance(1)).toThrow('handler');
  });

  test('of an immediate call surface later, and the caller still gets its timer', () => {
    const timer = interval(() => fail('first'), 100, { immediate: true });
    expect(() => advance(0)).toThrow('first');
    expect(timer.status).toBe('running');
  });
});

describe('bad input is named', () => {
  const REMEDY = 'is not a number. Times are in ms: see toMilliseconds.';
  test.each([
    ['callback: "alert(1)"', () => timeout('alert(1)', 1)],
    ['callback: undefined', () => interval(undefined, 1)],
    ['delay: -1', () => interval(noop, -1)],
    [`delay: 1000n. This bigint ${REMEDY}`, () => interval(noop, 1000n)],
    ['delay: Symbol(x)', () => interval(noop, Symbol('x'))],
    [`delay: {"ms":5}. This object ${REMEDY}`, () => interval(noop, { ms: 5 })],
    ['delay: an object', () => interval(noop, { ms: 5n })],
    ['times: -1', () => interval(noop, 1, { times: -1 })],
    ['tolerance: -1', () => interval(noop, 1, { tolerance: -1 })],
    ['tolerance: Infinity', () => timeout(noop, 1, { tolerance: Infinity })],
    ['firstDelay: NaN', () => interval(noop, 1, { firstDelay: NaN })],
    ['onDelayChange: "skip"', () => interval(noop, 1, { onDelayChange: 'skip' })],
    ['pauseWhen: "yes"', () => interval(noop, 1, { pauseWhen: 'yes' })],
    ['pauseWhen: {}', () => interval(noop, 1, { pauseWhen: [null, {}] })],
    ['group: {}', () => interval(noop, 1, { group: {} })],
    ['callback: 5', () => interval(noop, null).subscribe(5)],
  ])('%s', (message, create) => {
    expect(create).toThrow(new TypeError(`tickover: invalid ${message}`));
    expect(vi.getTimerCount()).toBe(0);
  });

  test('and leaves the options as they were', () => {
    const timer = interval(noop, 100, { label: 'before' });
    expect(() => timer.setOptions({ label: 'after', times: NaN })).toThrow('times: NaN');
    expect(timer.label).toBe('before');
  });
});
