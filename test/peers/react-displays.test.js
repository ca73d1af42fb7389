import { act, renderHook } from '@testing-library/react';
import { useCountDown as useAhooksCountdown } from 'ahooks';
import { useStopwatch as useTheirStopwatch, useTimer } from 'react-timer-hook';
import { useCountdown, useStopwatch } from 'tickover/react';
import { useCountdown as useUsehooksCountdown } from 'usehooks-ts';
import { expect, test } from 'vitest';
import { recorder, shiftWallTime } from '../support/tools.js';
import { run } from './play.js';

const useDuration = (end, onFinish) => useCountdown(end, { onFinish }).remaining;
const useUntil = (end, onFinish) => useCountdown({ until: end }, { onFinish }).remaining;
const useLeftTime = (end, onEnd) => useAhooksCountdown({ leftTime: end, onEnd })[0];
const useExpiry = (end, onExpire) =>
  useTimer({ expiryTimestamp: new Date(end), onExpire }).totalSeconds * 1000;

/** Each package's countdown to `end`, as the ms that it shows. */
const COUNTDOWNS = {
  tickover: useDuration,
  'tickover, until': useUntil,
  ahooks: useLeftTime,
  'react-timer-hook': useExpiry,
};

test.each([
  ['tickover', 3000, 1000, [2500]],
  ['ahooks', 2500, 500, [3000]],
  ['react-timer-hook', 3000, 1000, [2500]],
])('a countdown of 2500 in %s', (name, first, later, endsAt) => {
  const onEnd = recorder();
  const { result } = renderHook(() => COUNTDOWNS[name](2500, onEnd));
  const shown = [result.current];
  run(2000);
  shown.push(result.current);
  run(3000);
  expect([shown, onEnd.times]).toEqual([[first, later], endsAt]);
});

test.each([
  ['tickover', 59_000],
  ['ahooks', 29_000],
  ['react-timer-hook', 29_000],
])('a countdown of a minute in %s, when the device clock gains 30 s', (name, shown) => {
  const { result } = renderHook(() => COUNTDOWNS[name](60_000));
  shiftWallTime(30_000);
  run(1000);
  expect(result.current).toBe(shown);
});

test.each([
  ['tickover, until', 9000],
  ['react-timer-hook', 5000],
])('a countdown in %s, given a later date', (name, shown) => {
  const { result, rerender } = renderHook((end) => COUNTDOWNS[name](end), { initialProps: 5000 });
  rerender(9000);
  expect(result.current).toBe(shown);
});

test("a pause moves react-timer-hook's end, and not that of `until`", () => {
  const { result } = renderHook(() => [
    useTimer({ expiryTimestamp: new Date(10_000) }),
    useCountdown({ until: 10_000 }),
  ]);
  act(() => result.current.forEach((timer) => timer.pause()));
  run(4000);
  act(() => result.current.forEach((timer) => timer.resume()));
  expect([result.current[0].totalSeconds, result.current[1].remaining]).toEqual([10, 6000]);
});

test("usehooks-ts's countdown waits to be started, and counts calls rather than time", () => {
  const { result } = renderHook(() => useUsehooksCountdown({ countStart: 10 }));
  run(2000);
  for (let round = 0; round < 5; round++) {
    act(result.current[1].startCountdown);
    run(900);
    act(result.current[1].stopCountdown);
  }
  expect(result.current[0]).toBe(10);
});

test("the device clock moves react-timer-hook's stopwatch, and not Tickover's", () => {
  const { result } = renderHook(() => [useTheirStopwatch({ autoStart: true }), useStopwatch()]);
  shiftWallTime(30_000);
  run(1000);
  expect([result.current[0].totalSeconds, result.current[1].elapsed]).toEqual([31, 1000]);
});
