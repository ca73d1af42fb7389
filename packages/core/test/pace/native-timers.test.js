import fc from 'fast-check';
import { debounce } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { asNativeTimers } from '../../../../test/support/native-timers.js';
import { afterGaps, ms, play, timesOf } from './play.js';

describe("a debounce on a page's native timers", () => {
  test('sets two timers for a thousand calls, and runs a delay after the last', () => {
    const host = asNativeTimers();
    vi.advanceTimersByTime(1);
    const calls = Array.from({ length: 1000 }, (_, index) => Math.floor(index / 20));
    expect(play(debounce, 100, {}, calls)).toEqual([[149, 49]]);
    expect(host).toHaveBeenCalledTimes(2);
  });

  test('makes the same calls at the same times as on fake ones', () => {
    const fake = setTimeout;
    const step = fc.oneof(
      { weight: 8, arbitrary: fc.constant([]) },
      fc.constantFrom(['flush'], ['cancel'], ['setDelay', false], ['setDelay', null]),
      { weight: 2, arbitrary: ms(0, 120).map((delay) => ['setDelay', delay]) },
    );
    const steps = fc
      .array(fc.tuple(ms(0, 70), step), { maxLength: 30, size: 'max' })
      .map((list) => afterGaps(list.map(([gap]) => gap)).map((time, i) => [time, ...list[i][1]]));
    const options = fc.record(
      {
        leading: fc.boolean(),
        trailing: fc.boolean(),
        maxWait: ms(0, 300),
        tolerance: fc.constant(25),
        onDelayChange: fc.constantFrom('keep-elapsed', 'restart', 'next-tick'),
      },
      { requiredKeys: [] },
    );
    function playFromRoundTime(args) {
      vi.advanceTimersByTime(100 - (performance.now() % 100));
      return play(debounce, ...args);
    }
    function agree(...args) {
      vi.stubGlobal('setTimeout', fake);
      const expected = playFromRoundTime(args);
      asNativeTimers();
      expect(playFromRoundTime(args)).toEqual(expected);
      expect(vi.getTimerCount()).toBe(0);
    }
    fc.assert(fc.property(ms(0, 120), options, steps, agree), { seed: 1750, numRuns: 400 });
  });

  test('makes no chain of timers, which a hidden tab would slow to one a minute', () => {
    const fake = setTimeout;
    let [depth, deepest] = [0, 0];
    asNativeTimers().mockImplementation((callback, wait) => {
      const level = depth + 1;
      deepest = Math.max(deepest, level);
      return fake(() => {
        depth = level;
        callback();
        depth = 0;
      }, wait);
    });
    expect(timesOf(play(debounce, 100, {}, afterGaps(Array(100).fill(30))))).toEqual([3100]);
    expect(deepest).toBe(2);
  });

  test('runs at once when its timer is so late that the new deadline has passed too', () => {
    const fake = setTimeout;
    asNativeTimers().mockImplementation((callback) => fake(callback, 1000));
    expect(play(debounce, 100, {}, [10, 50])).toEqual([[1010, 50]]);
  });

  test('with no delay, runs after a timer that was set before its last call', () => {
    asNativeTimers();
    const log = [];
    const debounced = debounce(() => log.push('debounced'), 0);
    debounced();
    setTimeout(() => log.push('timer'), 0);
    debounced();
    vi.runAllTimers();
    expect(log).toEqual(['timer', 'debounced']);
  });

  test('moves to fake timers that are installed during a burst', () => {
    const fake = setTimeout;
    asNativeTimers().mockImplementation(() => {});
    const callback = vi.fn();
    const debounced = debounce(callback, 100);
    debounced();
    vi.stubGlobal('setTimeout', fake);
    debounced();
    vi.advanceTimersByTime(100);
    expect(callback).toHaveBeenCalledOnce();
  });
});

test('a call after fake timers were cleared is not lost', () => {
  const callback = vi.fn();
  const debounced = debounce(callback, 100);
  debounced('cleared');
  vi.clearAllTimers();
  debounced('later');
  vi.advanceTimersByTime(100);
  expect(callback.mock.calls).toEqual([['later']]);
});

test("on a server's native timers each call sets its own, which belongs to its request", () => {
  vi.stubGlobal('window', undefined);
  const host = asNativeTimers();
  expect(play(debounce, 100, {}, [10, 20, 30])).toEqual([[130, 30]]);
  expect(host.mock.calls.map(([, wait]) => wait)).toEqual([100, 100, 100]);
});
