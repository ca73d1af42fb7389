import { act, render, renderHook } from '@testing-library/react';
import * as React from 'react';
import { interval, timeout } from 'tickover';
import {
  useCountdown,
  useImmediateInterval,
  useInterval,
  useLoop,
  useStopwatch,
  useTimeout,
  useTimerGroup,
  useTimerState,
} from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fail, noop, recorder, slowTask, takeLogs } from '../../../test/support/tools.js';

const { Activity, StrictMode, Suspense, startTransition, useEffect, useLayoutEffect } = React;

const never = new Promise(noop);
const Use = ({ hook }) => void hook();

test('runs on the major that its project names', ({ task }) => {
  expect(task.file.projectName).toBe(`react-${parseInt(React.version)}`);
});

describe('a re-render', () => {
  test('brings the newest callback and option callbacks, and never moves the schedule', () => {
    const calls = [];
    const note = (what) => calls.push(`${what}@${performance.now()}`);
    const { result, rerender } = renderHook(
      (name) =>
        useInterval(() => fail(name), 1000, {
          times: 2,
          pauseWhen: [],
          onError: (error) => note(`${name} takes ${error}`),
          onFinish: () => note(`${name} finishes`),
        }),
      { initialProps: 0 },
    );
    const timer = result.current;
    for (let name = 1; name < 8; name++) {
      advance(300);
      rerender(name);
    }
    expect(calls).toEqual(['3 takes 3@1000', '6 takes 6@2000', '6 finishes@2000']);
    expect(result.current).toBe(timer);
  });

  test('drops an option that is no longer given', () => {
    const { result, rerender } = renderHook((options) => useInterval(noop, 100, options), {
      initialProps: { times: 2, label: 'old' },
    });
    rerender(undefined);
    advance(500);
    expect([result.current.count, result.current.label]).toEqual([5, undefined]);
  });

  test('leaves setDelay in force until the argument changes', () => {
    const { result, rerender } = renderHook((delay) => useInterval(noop, delay, {}), {
      initialProps: 1000,
    });
    result.current.setDelay(50);
    rerender(1000);
    expect(result.current.delay).toBe(50);
    rerender(2000);
    expect(result.current.delay).toBe(2000);
  });

  test('with an invalid option is logged once and pauses, until it is valid', () => {
    const { result, rerender } = renderHook((limit) => useStopwatch({ limit }), {
      initialProps: NaN,
      wrapper: StrictMode,
    });
    rerender(NaN);
    expect(result.current.status).toBe('paused');
    rerender(5000);
    expect(result.current.status).toBe('running');
    rerender(NaN);
    expect(takeLogs()).toEqual(Array(2).fill('TypeError: tickover: invalid limit: NaN'));
  });

  test('is never caused by a timer or a loop', () => {
    const hook = vi.fn(function useAll() {
      useTimeout(noop, 100);
      useImmediateInterval(noop, 100);
      useLoop(noop, 100);
      return useInterval(noop, 100);
    });
    const { result } = renderHook(hook);
    advance(1000);
    act(result.current.pause);
    expect(hook).toHaveBeenCalledTimes(1);
  });

  test('is what useTimerState opts in to, for whichever timer it is given', () => {
    const [first, second] = [interval(noop, 100), interval(noop, false)];
    const { result, rerender } = renderHook(useTimerState, { initialProps: first });
    advance(200);
    expect(result.current).toEqual({ status: 'running', count: 2 });
    rerender(second);
    advance(200);
    expect(result.current).toEqual({ status: 'paused', count: 0 });
  });
});

describe('a render that is thrown away', () => {
  function Ticker({ callback, delay, suspends }) {
    useImmediateInterval(callback, delay);
    if (suspends) throw never;
  }
  const app = (props) => (
    <Suspense>
      <Ticker {...props} />
    </Suspense>
  );

  test('starts nothing', async () => {
    await act(async () => render(app({ callback: fail, delay: 100, suspends: true })));
    await waitUntil(1000);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('changes nothing', async () => {
    const callback = recorder();
    const { rerender } = render(app({ callback, delay: 100 }));
    const next = app({ callback: fail, delay: 5, suspends: true });
    await act(async () => startTransition(() => rerender(next)));
    advance(200);
    expect(callback.times).toEqual([0, 100, 200]);
  });
});

describe('within a commit', () => {
  function Child({ useKindOfEffect = useEffect, run }) {
    useKindOfEffect(() => void run());
  }

  test.each([
    ['pause', [], 'paused'],
    ['stop', [], 'stopped'],
    ['fire', [0, 100], 'running'],
  ])("%s() from a child's mount effect is honoured", (control, times, status) => {
    const callback = recorder();
    let mountedAs;
    function Parent() {
      const timer = useInterval(callback, 100);
      useEffect(() => void (mountedAs = timer.status), [timer]);
      return <Child run={timer[control]} />;
    }
    render(<Parent />);
    advance(100);
    expect([callback.times, mountedAs]).toEqual([times, status]);
  });

  // A layout effect stands in for a timer that fires before passive effects have run.
  const tick = <Child useKindOfEffect={useLayoutEffect} run={() => vi.advanceTimersByTime(100)} />;

  test.each([
    ['switches it off', (callback) => <Use hook={() => useInterval(callback, null)} />],
    ['removes it', () => null],
  ])('that %s, nothing fires any more', (_, next) => {
    const callback = vi.fn();
    const options = { times: 1, onFinish: callback };
    const useFirst = () => useInterval(callback, 100, options);
    const { rerender } = render(
      <div>
        {<Use hook={useFirst} />}
        {false}
      </div>,
    );
    rerender(
      <div>
        {next(callback)}
        {tick}
      </div>,
    );
    expect(callback).not.toHaveBeenCalled();
  });
});

describe.runIf(Activity)('a hidden Activity', () => {
  function mountIn(hook) {
    const app = (mode) => (
      <Activity mode={mode}>
        <Use hook={hook} />
      </Activity>
    );
    const { rerender, unmount } = render(app('visible'), { wrapper: StrictMode });
    return { unmount, show: (visible) => rerender(app(visible ? 'visible' : 'hidden')) };
  }

  async function hideBetween(from, to, hook) {
    const { show } = mountIn(hook);
    await waitUntil(from);
    show(false);
    await waitUntil(to);
    expect(vi.getTimerCount()).toBe(0);
    show(true);
    await waitUntil(to + 1000);
  }

  test('pauses, and resumes with no second immediate call or timeout', async () => {
    const [ticked, fired, ended] = [recorder(), recorder(), recorder()];
    await hideBetween(250, 5000, function useAll() {
      useImmediateInterval(ticked, 1000);
      useTimeout(fired, 100);
      useCountdown(500, { onFinish: ended });
    });
    expect([ticked.times, fired.times, ended.times]).toEqual([[0, 5750], [100], [5250]]);
  });

  test.each([
    ['in flight', 50, 5000, [5000]],
    ['stale', 300, 5000, [5000]],
    ['fresh', 300, 400, [1200]],
  ])('runs a loop that is %s when it is due', async (_, from, to, times) => {
    const task = slowTask(100);
    await hideBetween(from, to, function useIt() {
      useLoop(task, 1000);
    });
    // StrictMode aborts each first attempt.
    const kept = task.times.filter((time, run) => time && !task.signals[run].aborted);
    expect(kept).toEqual(times);
  });

  test("holds its group's timers, and ends the group if it is removed", async () => {
    let group;
    const { show, unmount } = mountIn(function useIt() {
      group = useTimerGroup();
    });
    const timer = interval(noop, 100, { group });
    const state = () => `${timer.status} ${vi.getTimerCount()}`;
    const states = [false, true, false].map((visible) => show(visible) ?? state());
    await act(async () => unmount());
    expect([...states, state()]).toEqual(['paused 0', 'running 1', 'paused 0', 'stopped 0']);
  });
});

test("a group's timers end with the component, even those added after", () => {
  const { result, unmount } = renderHook(useTimerGroup, { wrapper: StrictMode });
  const group = result.current;
  const callback = recorder();
  interval(callback, 100, { group });
  advance(150);
  unmount();
  const late = timeout(callback, 100, { group });
  expect([callback.times, late.status, vi.getTimerCount()]).toEqual([[100], 'stopped', 0]);
});

test.runIf(React.Activity)('flushOnExit fires when a hidden component is removed', async () => {
  const fired = [];
  let group;
  function Mail({ to }) {
    group = useTimerGroup();
    useTimeout(() => fired.push(to), 5000, { flushOnExit: true, group });
  }
  const page = (mode, to) => (
    <React.Activity mode={mode}>
      <Mail to={to} />
    </React.Activity>
  );
  const { rerender, unmount } = render(page('visible', 'first'));
  timeout(() => fired.push('plain'), 5000, { flushOnExit: true, group });
  await act(async () => rerender(page('hidden', 'newest')));
  expect(fired).toEqual([]);
  await act(async () => unmount());
  expect(fired).toEqual(['plain', 'newest']);
});
