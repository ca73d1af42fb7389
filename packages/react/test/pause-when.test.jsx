import { act } from '@testing-library/react';
import {
  useDebouncedCallback,
  useInterval,
  useIntervalCounter,
  usePolled,
  useStopwatch,
  useTimeout,
} from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { noop, recorder, takeLogs, toggle } from '../../../test/support/tools.js';
import { CONTROLLED } from './controlled-hooks.js';
import { record } from './recording.jsx';

const status = { view: (result) => result.status };

describe.each(CONTROLLED)('%s', (_, useIt) => {
  test('follows booleans, alone and in a list, in the render that brings them', () => {
    const { take, rerender } = record((pauseWhen) => useIt({ pauseWhen }), true, status);
    expect([take(), vi.getTimerCount()]).toEqual([['paused'], 0]);
    const reasons = [false, [false, true], [null, undefined], true, null];
    const seen = reasons.map((reason) => rerender(reason) ?? take());
    expect(seen).toEqual([['running'], ['paused'], ['running'], ['paused'], ['running']]);
  });

  test('subscribes once to a condition in an inline list', () => {
    const condition = toggle();
    const { rerender, result, unmount } = record(
      (on) => useIt({ pauseWhen: [on, condition] }),
      false,
    );
    const subscribe = vi.spyOn(condition, 'subscribe');
    [false, true, true, false].forEach((on) => rerender(on));
    act(() => condition.set(true));
    expect(result.current.status).toBe('paused');
    expect([subscribe.mock.calls, condition.listeners.size]).toEqual([[], 1]);
    unmount();
    expect(condition.listeners.size).toBe(0);
  });

  test('lets go of a condition for another', () => {
    const [first, second] = [toggle(false), toggle(true)];
    const { take, rerender } = record((pauseWhen) => useIt({ pauseWhen }), first, status);
    take();
    rerender(second);
    expect([take(), first.listeners.size, second.listeners.size]).toEqual([['paused'], 0, 1]);
  });

  test('stays paused while either pause() or a reason holds it', () => {
    const { rerender, result } = record((pauseWhen) => useIt({ pauseWhen }), true);
    const { pause, resume } = result.current;
    const steps = [() => act(resume), () => act(pause), () => rerender(false), () => act(resume)];
    const seen = steps.map((step) => (step(), result.current.status));
    expect(seen).toEqual(['paused', 'paused', 'paused', 'running']);
  });

  test('names an invalid reason once, and pauses', () => {
    const { take, rerender } = record(() => useIt({ pauseWhen: ['yes'] }), {}, status);
    rerender();
    expect(take()).toEqual(['paused']);
    expect(takeLogs()).toEqual(['TypeError: tickover: invalid pauseWhen: "yes"']);
  });
});

/** Pauses from 250 to 5250, and goes on to 6000. */
function withPause(useIt, begin = noop) {
  const { rerender, result, take } = record((pauseWhen) => useIt({ pauseWhen }), false);
  begin(result.current);
  advance(250);
  rerender(true);
  advance(5000);
  rerender(false);
  advance(750);
  return take();
}

test.each([
  ['useStopwatch', (options) => useStopwatch(options).elapsed / 1000],
  ['useIntervalCounter', (options) => useIntervalCounter(1000, options)],
  ['usePolled', (options) => usePolled((n) => n + 1, 1000, { ...options, initialValue: -1 })],
])('%s leaves out the time that a prop paused it', (_, useIt) => {
  expect(withPause(useIt)).toEqual([0, 1]);
});

test.each([
  ['useTimeout', useTimeout, noop],
  ['useInterval', useInterval, noop],
  ['useDebouncedCallback', useDebouncedCallback, (debounced) => debounced()],
])('%s calls late by the time that a prop paused it', (_, useIt, begin) => {
  const callback = recorder();
  withPause((options) => useIt(callback, 1000, options), begin);
  expect(callback.times).toEqual([6000]);
});

test('a reason from setOptions holds through renders that give none', () => {
  const { result, rerender, take } = record(
    () => useInterval(noop, 100, { label: 'a' }),
    {},
    status,
  );
  take();
  result.current.setOptions({ pauseWhen: true });
  rerender();
  expect(take()).toEqual(['paused']);
});
