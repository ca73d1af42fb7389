import { act } from '@testing-library/react';
import { useState } from 'react';
import { useCountdown, useDeadline, useInterval, useNow, useTimeout } from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { noop, recorder, shiftWallTime } from '../../../test/support/tools.js';
import { live, record } from './recording.jsx';

/** How many warnings named the cause. Any other is left to fail the test. */
function takeWarnings() {
  const { calls } = console.warn.mock;
  const named = calls.filter(([text]) => text.includes('worked out from the current time'));
  if (named.length === calls.length) console.warn.mockClear();
  return named.length;
}

/** Time passes between renders, as it does on a real clock. */
const afterARender = () => shiftWallTime(1);
const rendersOf = ({ notes }) => notes.filter(({ when }) => when === 'render').length;

describe.each([true, false])('with StrictMode %s, an end that each render moves', (strict) => {
  const TIMES = strict ? 2 : 1;

  test.each([2000, 500, 30])('to %i ms ahead is named once', (ms) => {
    record(() => useCountdown({ until: Date.now() + ms }), {}, { strict });
    live(3000, 5);
    expect(takeWarnings()).toBe(1);
  });

  test('is named when each step of a test is a whole second', () => {
    record(() => useCountdown({ until: Date.now() + 2000 }), {}, { strict });
    live(5000, 1000);
    expect(takeWarnings()).toBe(1);
  });

  test.each([
    ['useCountdown', () => useCountdown({ until: Date.now() + 2000 })],
    ['useDeadline', () => useDeadline(noop, Date.now() + 2000)],
    ['useTimeout', () => useTimeout(noop, 60_000 - Date.now())],
  ])('is named by %s, though something else causes every render', (_, useIt) => {
    record(() => [useNow(200), useIt()], {}, { strict });
    live(3000);
    expect(takeWarnings()).toBe(1);
  });

  test('to the present finishes once, and comes to rest', () => {
    const onFinish = recorder(afterARender);
    const recording = record(
      (end) => useCountdown({ until: end ?? new Date() }, { onFinish }),
      null,
      { strict },
    );
    live(3000, 1);
    expect([onFinish.times, takeWarnings(), vi.getTimerCount()]).toEqual([[0], 1, 0]);
    expect(rendersOf(recording)).toBeLessThanOrEqual(3 * TIMES);

    recording.rerender(Date.now() + 2000);
    expect(recording.result.current).toMatchObject({ status: 'running', remaining: 2000 });
    live(3000);
    expect(onFinish.times).toEqual([0, 5000]);
  });

  test.each([
    ['useCountdown(end - now)', (onFinish) => useCountdown(2500 - Date.now(), { onFinish })],
    [
      'that, kept from going below 0',
      (onFinish) => useCountdown(Math.max(0, 2500 - Date.now()), { onFinish }),
    ],
    ['useTimeout(end - now)', (callback) => useTimeout(callback, 2500 - Date.now())],
    ['useDeadline(now)', (callback) => useDeadline(callback, new Date())],
  ])('as in %s, calls once', (_, useIt) => {
    const callback = recorder();
    const { rerender } = record(useIt, callback, { strict });
    live(3000);
    for (let render = 0; render < 5; render++) {
      rerender();
      live(200);
    }
    expect([callback.times.length, takeWarnings(), vi.getTimerCount()]).toEqual([1, 1, 0]);
  });

  test('fires a timeout once, though other renders have made it early', () => {
    const callback = recorder();
    record(() => [useNow(300), useTimeout(callback, 5000 - Date.now())], {}, { strict });
    live(8000);
    expect([callback.times.length, takeWarnings()]).toEqual([1, 1]);
  });

  describe.each([
    ['to the nearest second', (ms) => Math.round(ms / 1000) * 1000],
    ['up to seconds', (ms) => Math.ceil(ms / 1000) * 1000],
    ['down to seconds', (ms) => Math.floor(ms / 1000) * 1000],
    [
      'to the nearest second, and kept from going below 0',
      (ms) => Math.max(0, Math.round(ms / 1000) * 1000),
    ],
    ['up to two seconds', (ms) => Math.ceil(ms / 2000) * 2000],
  ])('and that is rounded %s', (_, round) => {
    /** Renders it every 700 ms from `from` on. Returns how many times it ended. */
    function endings(useIt, from) {
      const callback = recorder();
      const { rerender } = record(useIt, callback, { strict });
      live(from, 50);
      while (Date.now() < 12_000) {
        live(700, 50);
        rerender();
      }
      return callback.times.length;
    }

    test.each([5000, 5300, 5700])('from %i ms finishes a countdown once, and is named', (end) => {
      const useIt = (onFinish) => useCountdown(round(end - Date.now()), { onFinish });
      expect([endings(useIt, 7000), takeWarnings()]).toEqual([1, 1]);
    });

    test('and was past from the start finishes once', () => {
      const useIt = (onFinish) => useCountdown(round(-3000 - Date.now()), { onFinish });
      expect(endings(useIt, 0)).toBe(1);
      expect(takeWarnings()).toBeLessThanOrEqual(1);
    });

    test.each([
      ['a countdown', (onFinish) => useCountdown(round(7300 - Date.now()), { onFinish })],
      ['a timeout', (callback) => useTimeout(callback, round(7300 - Date.now()))],
    ])('ends %s once, though something else renders it too', (_, useIt) => {
      expect(endings(useIt, 0)).toBe(1);
      expect(takeWarnings()).toBeLessThanOrEqual(1);
    });
  });

  test('is caught after an honest end was looked at twice', () => {
    const onFinish = recorder(afterARender);
    const ends = [1000, 2000];
    record(
      function useRounds() {
        const [round, setRound] = useState(0);
        const until = ends[round] ?? new Date();
        useCountdown({ until }, { onFinish: () => (onFinish(), setRound(Math.min(round + 1, 2))) });
      },
      {},
      { strict },
    );
    live(3000, 5);
    expect([onFinish.times.length, takeWarnings()]).toEqual([3, 1]);
  });
});

describe('an honest end gets no warning:', () => {
  test.each([
    ['useCountdown', (onFinish, until) => useCountdown({ until }, { onFinish })],
    ['useDeadline', useDeadline],
  ])('one that %s sets anew each time it ends', (_, useIt) => {
    const onFinish = recorder();
    record(function useRounds() {
      const [until, setUntil] = useState(500);
      useIt(() => (onFinish(), setUntil(Date.now() + 500)), until);
    });
    live(3000);
    expect(onFinish.times).toEqual([500, 1000, 1500, 2000, 2500, 3000]);
  });

  test.each([16, 40, 300])('one that an event puts off every %i ms', (gap) => {
    const onFinish = recorder();
    const { rerender } = record((until) => useCountdown({ until }, { onFinish, every: 100 }), 1000);
    for (let event = 0; event < 20; event++) {
      live(gap, 4);
      rerender(Date.now() + 1000);
    }
    live(2000, 4);
    expect(onFinish.times).toEqual([20 * gap + 1000]);
  });

  test('one that a heartbeat puts off, when each step of a test is a whole beat', () => {
    const { result } = record(function useLease() {
      const [until, setUntil] = useState(5000);
      useInterval(() => setUntil(Date.now() + 5000), 1000);
      return useDeadline(noop, until);
    });
    live(10_000, 1000);
    expect(result.current.remaining()).toBe(5000);
  });

  test('a date that is set to the present, and so fires again', () => {
    const callback = recorder();
    const { rerender } = record((until) => useDeadline(callback, until), 0);
    advance(1000);
    rerender(1000);
    live(100);
    expect(callback.times.length).toBe(2);
  });

  test('the seconds left as a server sends them, which finish once', () => {
    const onFinish = recorder();
    const { rerender } = record((ms) => useCountdown(ms, { onFinish }), 6000);
    for (const ms of [4000, 2000, 0, -2000]) {
      live(2100);
      rerender(ms);
    }
    live(1000);
    expect(onFinish.times).toEqual([6200]);
  });

  test('ever shorter rounds, down to 0', () => {
    const onFinish = recorder();
    record(function useRounds() {
      const [ms, setMs] = useState(3000);
      useCountdown(ms, { onFinish: () => (onFinish(), setMs(Math.max(0, ms - 1000))) });
    });
    live(7000);
    expect(onFinish.times).toEqual([3000, 5000, 6000, 6000]);
  });

  test('a duration of 0 that follows one which has just run out', () => {
    const { rerender, take } = record((ms) => useCountdown(ms).status, 1000);
    advance(1000);
    take();
    rerender(0);
    live(100);
    expect(take()).toEqual(['running', 'finished']);
  });
});

test('unmounting drops the second look', () => {
  const { unmount } = record(() => useCountdown({ until: Date.now() + 2000 }));
  advance(1000);
  act(unmount);
  expect(vi.getTimerCount()).toBe(0);
});

test('a new key gets its own delay, though the ones before it shrank with the clock', () => {
  const callback = recorder();
  const recording = record(([ms, key]) => useTimeout(callback, ms, { key }), [5000, 'a']);
  for (const [wait, ...props] of [
    [1000, 4000, 'a'],
    [1000, 3000, 'a'],
    [2000, 1000, 'b'],
  ]) {
    advance(wait);
    recording.rerender(props);
  }
  advance(10_000);
  expect([callback.times, takeWarnings()]).toEqual([[3650, 5000], 1]);
});
