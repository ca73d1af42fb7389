import * as mantine from '@mantine/hooks';
import { act, renderHook } from '@testing-library/react';
import * as ahooks from 'ahooks';
import { StrictMode, useEffect } from 'react';
import * as reactUse from 'react-use';
import * as tickover from 'tickover/react';
import * as usehooks from 'usehooks-ts';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../support/time.js';
import { noop, recorder } from '../support/tools.js';
import { cellsOf, play } from './play.js';

const mounting = (use) => (callback, delay) => {
  const { rerender } = renderHook(([ms]) => use(callback, ms), { initialProps: [delay] });
  return (next) => rerender([next]);
};
const auto = (use) => (callback, delay) => use(callback, delay, { autoInvoke: true });

const FLAT = 'flat out';

const INTERVALS = {
  tickover: tickover.useInterval,
  'usehooks-ts': usehooks.useInterval,
  ahooks: ahooks.useInterval,
  'react-use': reactUse.useInterval,
  mantine: auto(mantine.useInterval),
};

// prettier-ignore
test.each(cellsOf(INTERVALS, [
  ['a new delay', { 250: 2000 }, [1750, 3750], [2250], [2250], [2250], [2250]],
  ['null', { 0: null }, [], [], [], [], FLAT],
  ['undefined', { 0: undefined }, [], FLAT, [], FLAT, FLAT],
  ['false', { 0: false }, [], FLAT, [], FLAT, FLAT],
  ['false for a while', { 0: 2000, 500: false, 1000: 2000 }, [2500], FLAT, [3000], FLAT, FLAT],
  ['NaN', { 0: NaN }, [], FLAT, [], FLAT, FLAT],
  ['a negative delay', { 0: -1 }, [], FLAT, [], FLAT, FLAT],
  ['a huge delay', { 0: 2 ** 31 }, [], FLAT, FLAT, FLAT, FLAT],
  ['a numeric string', { 0: '2000' }, [2000, 4000], [2000, 4000], [], [2000, 4000], [2000, 4000]],
]))('the interval of $name, given $situation', ({ use, changes, outcome }) => {
  vi.stubGlobal('setInterval', clamped(setInterval));
  expect(play(mounting(use), changes)).toEqual(outcome);
  console.error.mockClear();
});

/** A fake interval of 0 never lets time pass, where a real host waits at least a millisecond. */
const clamped = (fake) => (callback, ms) => fake(callback, ms >= 1 ? ms : 1);

const TIMEOUTS = {
  tickover: tickover.useTimeout,
  'usehooks-ts': usehooks.useTimeout,
  ahooks: ahooks.useTimeout,
  'react-use': reactUse.useTimeoutFn,
  mantine: auto(mantine.useTimeout),
};

// prettier-ignore
test.each(cellsOf(TIMEOUTS, [
  ['a new delay', { 250: 2000 }, [1750], [2250], [2250], [2250], [2250]],
  ['a new delay once fired', { 1500: 500 }, [1000, 2000], [1000, 2000], [1000, 2000], [1000, 2000], [1000, 2000]],
  ['null', { 0: null }, [], [], [], [0], [0]],
  ['undefined', { 0: undefined }, [], [], [], [0], [0]],
  ['false for a while', { 250: false, 500: 1000 }, [1250], [1500], [1500], [250, 1500], [250, 1500]],
  ['a negative delay', { 0: -1 }, [0], [0], [], [0], [0]],
  ['a huge delay', { 0: 2 ** 31 }, [], [1], [1], [1], [1]],
]))('the timeout of $name, given $situation', ({ use, changes, outcome }) => {
  expect(play(mounting(use), changes)).toEqual(outcome);
});

describe('an immediate interval, under StrictMode and with one change of delay', () => {
  test.each([
    ['tickover', tickover.useInterval, [0]],
    ['ahooks', ahooks.useInterval, [0, 0, 250]],
  ])('of %s', (_, use, times) => {
    const callback = recorder();
    const { rerender } = renderHook((delay) => use(callback, delay, { immediate: true }), {
      initialProps: 1000,
      wrapper: StrictMode,
    });
    advance(250);
    rerender(2000);
    expect(callback.times).toEqual(times);
  });
});

test.each([
  ['tickover', tickover.useTimeout, [1000]],
  ['ahooks', ahooks.useTimeout, [1000, 2000]],
])('a cleared timeout of %s, given a new delay', (name, use, times) => {
  const callback = recorder();
  const { result, rerender } = renderHook((delay) => use(callback, delay), { initialProps: 1000 });
  advance(1500);
  act(name === 'ahooks' ? result.current : result.current.stop);
  rerender(500);
  advance(2000);
  expect(callback.times).toEqual(times);
});

test("Mantine's hooks wait for start(), and its timeout passes on that call's arguments", () => {
  const callback = vi.fn();
  const { result } = renderHook(() => [
    mantine.useInterval(callback, 100),
    mantine.useTimeout(callback, 100),
  ]);
  advance(500);
  result.current[1].start('given');
  advance(500);
  expect(callback.mock.calls).toEqual([['given']]);
});

test("Mantine's start() and stop() in an effect with no dependencies never settle here", () => {
  const LIMIT = 40;
  function rendersOf(use) {
    let renders = 0;
    renderHook(() => {
      const { start, stop } = use();
      const isOver = ++renders >= LIMIT;
      useEffect(() => {
        if (!isOver) start();
        return stop;
      });
    });
    return renders;
  }
  function useOurs() {
    const timer = tickover.useInterval(noop, 1000, { autoStart: false });
    tickover.useTimerState(timer);
    return timer;
  }
  expect(rendersOf(useOurs)).toBeGreaterThanOrEqual(LIMIT);
});
