import { act, inRoot, observe, signal } from '#host';
import { backoff, timerGroup } from 'tickover';
import {
  createCountdown,
  createIntervalCounter,
  createLoop,
  createPolled,
  createPolledAsync,
} from 'tickover/solid';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fail, recorder, slowTask } from '../../../test/support/tools.js';

describe('createPolled', () => {
  test('calls once at creation, then on each tick with the previous result', () => {
    const read = vi.fn((previous) => previous + 1);
    const [value] = inRoot(() => createPolled(read, 100, 10));
    const seen = observe(value);
    advance(100);
    expect(seen).toEqual([11, 12]);
    advance(300);
    expect([value(), read.mock.calls.flat()]).toEqual([15, [10, 11, 12, 13, 14]]);
  });

  test('runs again at once when a signal that it last read changes, and keeps its timer', () => {
    const [late, setLate] = signal('a');
    const read = recorder((previous = '') => previous + (performance.now() ? late() : '>'));
    const [value, dispose] = inRoot(() => createPolled(read, 100));
    advance(150);
    setLate('b');
    advance(50);
    dispose();
    setLate('c');
    expect([value(), read.times]).toEqual(['>abb', [0, 100, 150, 200]]);
  });

  test.each([
    ['the default', undefined, 1],
    ['false', false, 3],
    ['a function', () => false, 3],
  ])('passes ticks and re-runs through equals: %s', (_, equals, runs) => {
    const [source, setSource] = signal(1);
    const [value] = inRoot(() => createPolled(() => source() > 0, 100, undefined, { equals }));
    const seen = observe(value);
    advance(100);
    setSource(2);
    expect(seen).toHaveLength(runs);
  });

  test.each([() => 'called', Promise.resolve('awaited')])('holds %o as a value', (held) => {
    const [value] = inRoot(() => createPolled(() => held, 100));
    advance(100);
    expect(value()).toBe(held);
  });

  test('throws what its first call throws, and then never ticks', () => {
    inRoot(() => expect(() => createPolled(() => fail('first'), 100)).toThrow('first'));
    expect(vi.getTimerCount()).toBe(0);
  });

  test('keeps its value and goes on when a tick throws', () => {
    const read = () => (performance.now() === 100 ? fail('tick') : performance.now());
    const [value] = inRoot(() => createPolled(read, 100));
    expect(() => advance(100)).toThrow('tick');
    expect(value()).toBe(0);
    advance(100);
    expect(value()).toBe(200);
  });

  test.each([
    ['a source field', Object.assign(new Error('bad input'), { source: 'sensor' })],
    ['an object as its source', Object.assign(new Error('bad input'), { source: {} })],
    ['an object as its source, and no message', Object.assign(new Error(), { source: {} })],
    ['nothing but a null source', Object.assign(new Error(), { source: null })],
  ])('does not take an error with %s for loading', (_, error) => {
    inRoot(() => expect(() => createPolled(() => fail(error), 100)).toThrow(error));
    const onError = vi.fn();
    inRoot(() => createPolled(() => performance.now() && fail(error), 100, 0, { onError }));
    advance(100);
    expect(onError.mock.calls).toEqual([[error]]);
  });

  test('names a callback that is not a function', () => {
    expect(() => createPolled(5, 100)).toThrow('invalid callback: 5');
  });
});

test('createIntervalCounter starts at 0, and counts every tick of one step of time', () => {
  const [delay, setDelay] = signal(100);
  const [count] = inRoot(() => createIntervalCounter(delay));
  const seen = observe(count);
  advance(350);
  setDelay(null);
  advance(350);
  expect([seen[0], seen.at(-1)]).toEqual([0, 3]);
});

describe.each([
  ['createPolled', (options) => createPolled((count) => count + 1, 100, -1, options)],
  ['createIntervalCounter', (options) => createIntervalCounter(100, options)],
])("%s takes a timer's options", (_, create) => {
  test.each([
    [{ times: 2 }, 2],
    [{ firstDelay: 350 }, 2],
    [{ immediate: true }, 6],
    [{ autoStart: false }, 0],
    [{ pauseWhen: true }, 0],
    [{ signal: AbortSignal.abort() }, 0],
  ])('such as %j', (options, count) => {
    const [value] = inRoot(() => create(options));
    const seen = observe(value);
    advance(500);
    expect(seen.at(-1)).toBe(count);
  });

  test("such as a clock, a group and onFinish, beside a signal's", () => {
    const [clock, group, onFinish] = [manualClock(), timerGroup(), vi.fn()];
    const equals = (_, next) => next % 2 === 1;
    const [value] = inRoot(() =>
      create({ clock, group, onFinish, times: 1, label: 'mine', equals }),
    );
    expect(group.list().map((it) => it.label)).toEqual(['mine']);
    act(() => clock.advance(100));
    expect([value(), onFinish.mock.calls.length, vi.getTimerCount()]).toEqual([0, 1, 0]);
  });

  test('and names one that is invalid', () => {
    inRoot(() => expect(() => create({ times: 'many' })).toThrow('invalid times: "many"'));
  });
});

describe('a schedule', () => {
  test.each([
    ['a number', () => 100, [0, 100, 200, 300]],
    ['a list', () => [50, 200], [0, 50, 250]],
    ['backoff', () => backoff({ every: 150 }), [0, 150, 300]],
    [
      'a function with no parameter',
      () => () => (performance.now() < 200 ? 100 : null),
      [0, 100, 200],
    ],
  ])('can be %s', (_, schedule, times) => {
    const task = recorder();
    inRoot(() => createLoop(task, schedule()));
    advance(300);
    expect(task.times).toEqual(times);
  });
});

test("a reader of a poll's data does not run again for a fetch that brings the same", async () => {
  const [job] = inRoot(() =>
    createPolledAsync(
      slowTask(10, () => 'same'),
      100,
    ),
  );
  const seen = observe(job.data);
  for (const time of [5, 50, 115, 150]) await waitUntil(time);
  expect(seen).toEqual([undefined, 'same']);
});

test('createCountdown has its value before the effects, and follows an accessor of a date', () => {
  const [until, setUntil] = signal(5000);
  const [[made, atCreation]] = inRoot(() => {
    const countdown = createCountdown({ until });
    return [countdown, [countdown.remaining(), createCountdown(() => 2000).remaining()]];
  });
  setUntil(new Date(9000));
  expect([...atCreation, made.remaining()]).toEqual([5000, 2000, 9000]);
});
