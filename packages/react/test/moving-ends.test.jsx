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
