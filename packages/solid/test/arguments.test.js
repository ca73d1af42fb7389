import { act, inRoot, signal } from '#host';
import { createMemo } from 'solid-js';
import {
  createCountdown,
  createDeadline,
  createDebouncedCallback,
  createDebouncedValue,
  createIdle,
  createInterval,
  createIntervalCounter,
  createLoop,
  createNow,
  createPolled,
  createPolledAsync,
  createStopwatch,
  createThrottledCallback,
  createThrottledValue,
  createTimeAgo,
  createTimeout,
  createTimerProgress,
} from 'tickover/solid';
import { describe, expect, test } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { noop, recorder, slowTask } from '../../../test/support/tools.js';
import { changesIn, each, fields, record } from './record.js';
import { FORMS, RESULTS } from './results.js';

/** Makes a primitive, and records its argument together with some of its members. */
function follow(initial, create, ...names) {
  const [argument, set] = signal(initial);
  const [[made, runs]] = inRoot(() => {
    const result = create(argument);
    const read = names.length ? fields(result, ...names) : () => [result()];
    return [result, record(() => [argument(), ...read()])];
  });
  return { made, take: runs.take, set: (next) => (runs.take(), set(next)) };
}

describe.each(FORMS)('the first values, given %s,', (_, given) => {
  test.each(RESULTS)('of $name need no correction', ({ create, first }) => {
    const [runs] = inRoot(() => record(fields(create(given), ...Object.keys(first))));
    expect(runs.take()).toEqual(each(Object.values(first)));
  });

  test.each(RESULTS)('of $name say stopped with autoStart: false', ({ create }) => {
    const [runs] = inRoot(() => record(fields(create(given, { autoStart: false }), 'status')));
    expect(runs.take()).toEqual(each(['stopped']));
  });

  test.each([
    ['createNow', () => createNow(given(1000)), 120_250],
    ['createNow with a short step', () => createNow(given(100)), 120_250],
    ['createTimeAgo', () => createTimeAgo(given(0), { locale: 'en' }), '2 minutes ago'],
    ['createPolled', () => createPolled(() => 'read', given(100)), 'read'],
    ['createIntervalCounter', () => createIntervalCounter(given(100)), 0],
    ['createDebouncedValue', () => createDebouncedValue(() => 'a', given(100)), 'a'],
    ['createThrottledValue', () => createThrottledValue(() => 'a', given(100)), 'a'],
    ['createDebouncedCallback', () => createDebouncedCallback(noop, given(100)).pending, false],
    ['createThrottledCallback', () => createThrottledCallback(noop, given(100)).pending, false],
    ['createTimerProgress', () => createTimerProgress(createTimeout(noop, given(100))), 0],
  ])('of %s need no correction', (_, create, value) => {
    advance(120_250);
    expect(inRoot(() => record(create()))[0].take()).toEqual(each(value));
  });

  test('of a countdown and a stopwatch are their initialValue, for the first run only', () => {
    const [[timers, runs]] = inRoot(() => {
      const countdown = createCountdown(given(9000), { initialValue: 4000 });
      const stopwatch = createStopwatch({ initialValue: 7000, pauseWhen: given(false) });
      return [[countdown, stopwatch], record(() => [countdown.remaining(), stopwatch.elapsed()])];
    });
    expect(runs.take()).toEqual(each([4000, 7000]));
    advance(1000);
    expect(runs.take().effect.at(-1)).toEqual([3000, 8000]);
    act(() => timers.forEach((timer) => timer.restart()));
    expect(runs.take().effect.at(-1)).toEqual([9000, 0]);
  });
});

describe('no memo or effect sees a new argument with the values of the old', () => {
  test.each([
    ['the date', (until) => createCountdown({ until })],
    ['the whole', (until) => createCountdown(() => ({ until: until() }))],
  ])('when a countdown gets its date, with an accessor of %s', (_, create) => {
    const { set, take } = follow(undefined, create, 'status', 'remaining');
    set(60_000);
    expect(take()).toEqual(each([60_000, 'running', 60_000]));
  });

  test('when a finished countdown gets a new length', () => {
    const { set, take } = follow(1000, createCountdown, 'status', 'remaining');
    advance(1000);
    expect(take().effect.at(-1)).toEqual([1000, 'finished', 0]);
    set(5000);
    expect(take()).toEqual(each([5000, 'running', 5000]));
  });

  test('when a countdown with an initialValue gets its first length, and then another', () => {
    const create = (length) => createCountdown(length, { initialValue: 2000 });
    const { set, take } = follow(undefined, create, 'remaining');
    set(5000);
    expect(take()).toEqual(each([5000, 2000]));
    set(6000);
    expect(take()).toEqual(each([6000, 6000]));
  });

  test('when a deadline that has fired gets a new date', () => {
    const create = (until) => createDeadline(noop, until);
    const { set, take } = follow(1000, create, 'status', 'count', 'remaining');
    advance(1000);
    set(5000);
    expect(take()).toEqual(each([5000, 'running', 0, 4000]));
  });

  test.each([
    ['createTimeout', (delay) => createTimeout(noop, delay)],
    ['createInterval', (delay) => createInterval(noop, delay)],
    ['createDeadline', (delay) => createDeadline(noop, delay)],
    ['createLoop', (delay) => createLoop(noop, delay)],
    ['createPolledAsync', (delay) => createPolledAsync(noop, delay)],
    ['createCountdown', createCountdown],
    ['createIdle', createIdle],
  ])('when %s is paused, switched off and switched on', (_, create) => {
    const { set, take } = follow(1000, create, 'status');
    for (const seen of [
      [false, 'paused'],
      [2000, 'running'],
      [null, 'stopped'],
      [1000, 'running'],
    ]) {
      set(seen[0]);
      expect(take()).toEqual(each(seen));
    }
  });

  test('when an interval gets a new delay', () => {
    const create = (delay) => createInterval(noop, delay);
    const { set, take } = follow(1000, create, 'delay', 'remaining');
    advance(250);
    set(2000);
    expect(take()).toEqual(each([2000, 2000, 1500]));
  });

  test('when a label gets a new date', () => {
    advance(180_000);
    const { set, take } = follow(0, (date) => createTimeAgo(date, { locale: 'en' }));
    set(60_000);
    expect(take()).toEqual(each([60_000, '2 minutes ago']));
  });

  test('when a clock gets a shorter step', () => {
    const { set, take } = follow(60_000, createNow);
    advance(5000);
    set(1000);
    expect(changesIn(Object.values(take()).flat())).toEqual([[1000, 5000]]);
  });

  test('when the timer of a progress is switched off', () => {
    const { set, take } = follow(1000, (delay) => createTimerProgress(createTimeout(noop, delay)));
    advance(1000);
    set(null);
    expect(changesIn(Object.values(take()).flat())).toEqual([[null, 0]]);
  });

  const POLL = ['status', 'data', 'error', 'failures', 'updatedAt', 'isFetching', 'isLoading'];
  const FRESH = ['running', undefined, undefined, 0, undefined, true, true];

  test.each([
    ['finished', ({ data }) => (data ? null : 100), () => 'found'],
    ['waiting', 100, () => 'found'],
    ['paused by its schedule', ({ data }) => !data && 100, () => 'found'],
    ['failing', 100, () => Promise.reject(new Error('down'))],
  ])('when a poll that is %s gets a new key', async (_, schedule, answer) => {
    const fetcher = slowTask(10, answer);
    const { set, take } = follow(
      'a',
      (key) => createPolledAsync(fetcher, schedule, { key }),
      ...POLL,
    );
    await waitUntil(50);
    set('b');
    expect([take(), fetcher.times]).toEqual([each(['b', ...FRESH]), [0, 50]]);
  });

  test("in effects, when a poll's data comes through memos", async () => {
    const [key, setKey] = signal('a');
    const [runs] = inRoot(() => {
      const upper = createMemo(() => key().toUpperCase());
      const job = createPolledAsync(slowTask(10, key), 100, { key });
      const data = createMemo(() => job.data()?.toUpperCase());
      return record(() => [upper(), data()]);
    });
    for (const [time, next] of [
      [50, 'b'],
      [100, 'c'],
    ]) {
      await waitUntil(time);
      runs.take();
      setKey(next);
      const { render, effect } = runs.take();
      expect([...render, ...effect]).toEqual(Array(2).fill([next.toUpperCase(), undefined]));
    }
  });

  test('when a reader was made before the poll, and so hears of the key first', async () => {
    const [key, setKey] = signal('a');
    const [data, setData] = signal(noop);
    const [runs] = inRoot(() => record(() => [key(), data()()]));
    const [job] = inRoot(() => createPolledAsync(slowTask(10, key), 100, { key }));
    setData(inRoot(() => createMemo(job.data))[0]);
    await waitUntil(50);
    runs.take();
    setKey('b');
    expect(runs.take()).toEqual(each(['b', undefined]));
  });
});

test('a reader of a value that a new argument leaves alone does not run again', () => {
  const [delay, setDelay] = signal(1000);
  const [runs] = inRoot(() => record(fields(createInterval(noop, delay), 'status', 'count')));
  runs.take();
  setDelay(2000);
  expect(runs.take()).toEqual(each());
});

describe('what a control sets holds while the accessors give the same', () => {
  test.each([
    ['createInterval', (call, delay) => createInterval(call, delay), [3000]],
    ['createTimeout', (call, delay) => createTimeout(call, delay), [3000]],
    ['createLoop', (call, delay) => createLoop(call, delay), [0, 3000]],
    ['a list', (call, delay) => createLoop(call, () => [delay(), 500]), [0, 3000]],
    [
      'createPolledAsync with an inline key',
      (call, delay) => createPolledAsync(call, 1000, { key: () => ['job', delay()] }),
      [0, 3000],
    ],
  ])('setDelay of %s', (_, create, times) => {
    const [other, setOther] = signal(0);
    const call = recorder();
    const [timer] = inRoot(() => create(call, () => (other(), 1000)));
    act(() => timer.setDelay(3000));
    setOther(1);
    advance(4000);
    expect(call.times).toEqual(times);
  });

  test('setLength and setUntil, until the argument changes', () => {
    const [props, setProps] = signal({ end: 5000 });
    const [[countdown, deadline]] = inRoot(() => [
      createCountdown(() => ({ until: new Date(props().end) })),
      createDeadline(noop, () => new Date(props().end)),
    ]);
    act(() => [countdown.setLength(9000), deadline.setUntil(9000)]);
    setProps({ end: 5000 });
    expect([countdown.remaining(), deadline.remaining()]).toEqual([9000, 9000]);
    setProps({ end: 6000 });
    expect([countdown.remaining(), deadline.remaining()]).toEqual([6000, 6000]);
  });

  test.each([createDebouncedCallback, createThrottledCallback])('setDelay of %o', (create) => {
    const [other, setOther] = signal(0);
    const call = recorder();
    const [paced] = inRoot(() => create(call, () => (other(), 100), { leading: false }));
    act(() => paced.setDelay(300));
    setOther(1);
    act(paced);
    advance(300);
    expect(call.times).toEqual([300]);
  });

  test('setOptions, even of an option that was given at the start', () => {
    const [delay, setDelay] = signal(100);
    const [timer] = inRoot(() => createInterval(noop, delay, { times: 2, label: 'old' }));
    act(() => timer.setOptions({ times: 4, label: 'new' }));
    setDelay(200);
    advance(2000);
    expect([timer.count, timer.label]).toEqual([4, 'new']);
  });
});
