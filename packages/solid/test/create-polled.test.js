import { inRoot, observe, signal } from '#host';
import { backoff } from 'tickover';
import {
  createCountdown,
  createIntervalCounter,
  createLoop,
  createPolled,
  createPolledAsync,
} from 'tickover/solid';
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
