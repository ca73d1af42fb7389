import { act, render, renderHook } from '@testing-library/react';
import * as React from 'react';
import {
  useCountdown,
  useIntervalCounter,
  useNow,
  usePolled,
  usePolledAsync,
} from 'tickover/react';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fail, recorder, slowTask, takeLogs } from '../../../test/support/tools.js';
import { record } from './recording.jsx';

const { Activity, Profiler, StrictMode } = React;

/** Renders a hook, and notes what each render returned. */
function renders(hook, initialProps) {
  const seen = [];
  const { rerender } = renderHook((props) => seen.push(hook(props)), { initialProps });
  return { seen, rerender };
}

describe('usePolled', () => {
  test('has its value on the first render, and renders only when it changes', () => {
    const { seen } = renders(() => usePolled(() => Math.floor(Date.now() / 300), 100));
    for (let tick = 0; tick < 7; tick++) advance(100);
    expect(seen).toEqual([0, 1, 2]);
  });

  test('hands the newest function the previous value, on every tick of one act', () => {
    const { result, rerender } = renderHook(
      (step) => usePolled((previous) => previous + step, 100, { initialValue: 10 }),
      { initialProps: 1, wrapper: StrictMode },
    );
    advance(300);
    rerender(100);
    advance(200);
    expect(result.current).toBe(214);
  });

  test('keeps a value that equals the new one', () => {
    const equals = (a, b) => a.id === b.id;
    const { seen } = renders(() => usePolled(() => ({ id: 1 }), 100, { equals }));
    advance(500);
    expect(seen).toEqual([{ id: 1 }]);
  });

  test('takes a function for a value like any other, and ignores serverValue on a client', () => {
    const { seen } = renders(() => usePolled(() => () => 'inner', 100, { serverValue: null }));
    advance(100);
    expect(seen.map((value) => value())).toEqual(['inner', 'inner']);
  });
});

describe.runIf(Activity)('usePolled, hidden from 300 ms', () => {
  function hiddenUntil(time, delay, options, read = recorder(Date.now)) {
    const recording = record(() => usePolled(read, delay, options));
    advance(300);
    recording.show(false);
    advance(time - 300);
    read.times.length = 0;
    recording.show(true);
    return { ...recording, read };
  }

  test.each([
    [900, [1600, 2600]],
    [1001, [1001, 2001, 3001]],
    [60_000, [60_000, 61_000, 62_000]],
  ])('until %i reads at %j, at once only if it missed a tick', (time, times) => {
    const { read } = hiddenUntil(time, 1000);
    advance(2000);
    expect(read.times).toEqual(times);
  });

  test.each([
    [false, {}],
    [null, {}],
    [1000, { pauseWhen: true }],
    [1000, { autoStart: false }],
    [100, { times: 2 }],
  ])('with a delay of %s and %j is not read when it is shown', (delay, options) => {
    expect(hiddenUntil(60_000, delay, options).read.times).toEqual([]);
  });

  test('with immediate is read once when it is shown', () => {
    expect(hiddenUntil(60_000, 1000, { immediate: true }).read.times).toEqual([60_000]);
  });

  test('keeps its value and tells onError, if that read throws', () => {
    const onError = vi.fn();
    const read = recorder(() => (Date.now() ? fail('gone') : 'first'));
    const { result } = hiddenUntil(60_000, 1000, { onError }, read);
    expect([result.current, onError.mock.calls]).toEqual(['first', [['gone']]]);
  });
});

test('useIntervalCounter counts each tick once, and keeps its count while off', () => {
  const { result, rerender } = renderHook(useIntervalCounter, {
    initialProps: 100,
    wrapper: StrictMode,
  });
  expect(result.current).toBe(0);
  advance(350);
  rerender(null);
  advance(500);
  expect(result.current).toBe(3);
});

describe('usePolledAsync', () => {
  test('never renders old data with a new key', async () => {
    const fetchers = { a: slowTask(50, () => 'of a'), b: slowTask(50, () => 'of b') };
    const { seen, rerender } = renders(
      (key) => `${key}: ${usePolledAsync(fetchers[key], 1000, { key }).data}`,
      'a',
    );
    await waitUntil(100);
    rerender('b');
    await waitUntil(200);
    expect([...new Set(seen)]).toEqual(['a: undefined', 'a: of a', 'b: undefined', 'b: of b']);
  });

  test('comes back on with the newest fetcher, and the same controls', async () => {
    const { seen, rerender } = renders(
      ([name, delay]) =>
        usePolledAsync(
          slowTask(50, () => name),
          delay,
        ),
      ['first', 100],
    );
    rerender(['off', null]);
    rerender(['newest', 100]);
    await waitUntil(50);
    expect(seen.at(-1)).toMatchObject({ data: 'newest', refresh: seen[0].refresh });
  });
});

test('useCountdown shows its length on the first render, and renders once a step', () => {
  const { seen } = renders(() => useCountdown(3000).remaining);
  expect(seen[0]).toBe(3000);
  seen.length = 0;
  for (let tick = 0; tick < 50; tick++) advance(100);
  expect(seen).toEqual([2000, 1000, 0]);
});

describe('useNow', () => {
  test('follows a new step, and its own clock', () => {
    const clock = manualClock({ wallTime: 10_250 });
    const { seen, rerender } = renders((every) => useNow(every, { clock }), 1000);
    act(() => clock.advance(1000));
    rerender(100);
    act(() => clock.advance(50));
    expect(seen).toEqual([10_250, 11_000, 11_250, 11_300]);
  });

  test('logs an invalid step once, and stands still', () => {
    const { result } = renderHook(() => useNow(0), { wrapper: StrictMode });
    advance(5000);
    expect([result.current, takeLogs()]).toEqual([0, ['TypeError: tickover: invalid every: 0']]);
  });
});

describe('1,000 rows', () => {
  /** Mounts the rows in `batches` over a second. Gives the commits of the next, one act a task. */
  async function commitsPerSecond(useValue, batches) {
    const onRender = vi.fn();
    const Row = () => useValue();
    const rows = [];
    const { rerender } = render(null);
    for (let batch = 0; batch < batches; batch++) {
      while (rows.length < ((batch + 1) * 1000) / batches) rows.push(<Row key={rows.length} />);
      rerender(
        <Profiler id="rows" onRender={onRender}>
          {[...rows]}
        </Profiler>,
      );
      await waitUntil(((batch + 1) * 1000) / batches);
    }
    onRender.mockClear();
    const hostTimers = vi.getTimerCount();
    for (let task = 0; task < hostTimers; task++) act(() => void vi.advanceTimersToNextTimer());
    return { hostTimers, commits: onRender.mock.calls.length };
  }

  test.each([
    ['mounted together', 1, () => useIntervalCounter(1000), 1],
    ['with a tolerance of 100', 40, () => useIntervalCounter(1000, { tolerance: 100 }), 10],
    ['on useNow, mounted at different times', 40, () => useNow(), 1],
  ])('%s cost few host timers and commits', async (_, batches, useValue, count) => {
    expect(await commitsPerSecond(useValue, batches)).toEqual({
      hostTimers: count,
      commits: count,
    });
  });
});
