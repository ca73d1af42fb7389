import * as scheduled from '@solid-primitives/scheduled';
import { renderHook } from '@testing-library/react';
import lodash from 'lodash';
import { debounce, throttle } from 'tickover';
import * as hooks from 'tickover/react';
import { createDebouncedCallback, createThrottledCallback } from 'tickover/solid';
import * as useDebounce from 'use-debounce';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { inRoot } from '../hosts/solid.js';
import { advance, advanceTo } from '../support/time.js';
import { recorder } from '../support/tools.js';

const STEADY = [0, 60, 120, 180, 240, 300, 360, 420, 480];
const UNEVEN = [0, 1, 102];

// use-debounce takes a time of 0 for none.
beforeEach(() => void vi.setSystemTime('2030-01-01T00:00Z'));

const hook = (use) => (callback, delay, options) =>
  renderHook(() => use(callback, delay, options)).result.current;
const primitive = (create) => (callback, delay, options) =>
  inRoot(() => create(callback, delay, options))[0];

/** When a function with a delay of 100 runs, if it is called at `times`. */
function runsOf(wrap, options, times) {
  const callback = recorder();
  const wrapped = wrap(callback, 100, options);
  for (const time of times) {
    advanceTo(time);
    wrapped();
  }
  advance(1000);
  return callback.times;
}

describe.each([
  ['tickover', debounce],
  ['tickover/react', hook(hooks.useDebouncedCallback)],
  ['lodash', lodash.debounce],
  ['use-debounce', hook(useDebounce.useDebouncedCallback)],
])('the debounce of %s', (_, wrap) => {
  test.each([
    [{}, [580]],
    [{ leading: true }, [0, 580]],
    [{ leading: true, trailing: false }, [0]],
    [{ maxWait: 250 }, [250, 500]],
  ])('with %o', (options, runs) => expect(runsOf(wrap, options, STEADY)).toEqual(runs));
});

test.each([
  ['tickover', throttle, [0, 100, 200]],
  ['tickover/react', hook(hooks.useThrottledCallback), [0, 100, 200]],
  ['lodash', lodash.throttle, [0, 100, 102]],
  ['use-debounce', hook(useDebounce.useThrottledCallback), [0, 100, 102]],
])('the throttle of %s, called just after a trailing run', (_, wrap, runs) => {
  expect(runsOf(wrap, {}, UNEVEN)).toEqual(runs);
});

test.each([
  ['tickover', debounce, undefined],
  ['lodash', lodash.debounce, 'result'],
  ['use-debounce', hook(useDebounce.useDebouncedCallback), 'result'],
])('what a call and a flush return in %s', (_, wrap, result) => {
  const wrapped = wrap(() => 'result', 100);
  wrapped();
  expect([wrapped.flush(), wrapped()]).toEqual([result, result]);
});

test.each([
  ['tickover', debounce, 0, 1],
  ['lodash', lodash.debounce, 1, 0],
  ['use-debounce', hook(useDebounce.useDebouncedCallback), 1, 0],
])('a call with no delay in %s', (_, wrap, runs, warnings) => {
  const callback = vi.fn();
  wrap(callback)();
  advance(20);
  expect([callback.mock.calls.length, console.warn.mock.calls.splice(0).length]).toEqual([
    runs,
    warnings,
  ]);
});

describe.each([
  ['tickover', hooks.useDebouncedCallback, 'pending', []],
  ['use-debounce', useDebounce.useDebouncedCallback, 'isPending', []],
])('a waiting call in %s, when its component is removed', (_, use, pending, runs) => {
  test.each([
    [{}, runs],
    [{ flushOnExit: true }, [50]],
  ])('with %o', async (options, times) => {
    const callback = recorder();
    const { result, unmount } = renderHook(() => use(callback, 100, options));
    result.current();
    advance(50);
    expect(result.current[pending]()).toBe(true);
    unmount();
    await vi.advanceTimersByTimeAsync(1000);
    expect(callback.times).toEqual(times);
  });
});

const sameId = (a, b) => a.id === b.id;
const useOurValue = (value) => hooks.useDebouncedValue(value, 100, { equals: sameId });
const useTheirValue = (value) => useDebounce.useDebounce(value, 100, { equalityFn: sameId })[0];

test.each([
  ['tickover', useOurValue],
  ['use-debounce', useTheirValue],
])('the debounced value of %s follows after the delay, and ignores an equal one', (_, use) => {
  const { result, rerender } = renderHook(use, { initialProps: { id: 1 } });
  rerender({ id: 2 });
  advance(99);
  rerender({ id: 2 });
  expect(result.current.id).toBe(1);
  advance(1);
  expect(result.current.id).toBe(2);
});

describe('@solid-primitives/scheduled', () => {
  const { leading, leadingAndTrailing } = scheduled;
  const edges = (edge, schedule) => (callback, delay) => edge(schedule, callback, delay);

  // prettier-ignore
  describe.each([
    ['debounce', scheduled.debounce, createDebouncedCallback, {}, [580]],
    ['leading debounce', edges(leading, scheduled.debounce), createDebouncedCallback, { leading: true, trailing: false }, [0]],
    ['debounce on both edges', edges(leadingAndTrailing, scheduled.debounce), createDebouncedCallback, { leading: true }, [0, 580]],
    ['throttle', scheduled.throttle, createThrottledCallback, { leading: false }, [100, 220, 340, 460, 580], [100, 200, 300, 400, 500]],
    ['leading throttle', edges(leading, scheduled.throttle), createThrottledCallback, { trailing: false }, [0, 120, 240, 360, 480]],
    ['throttle on both edges', edges(leadingAndTrailing, scheduled.throttle), createThrottledCallback, {}, [0, 100, 120, 220, 240, 340, 360, 460, 480], [0, 100, 200, 300, 400, 500]],
  ].map(([name, theirs, ours, options, theirRuns, ourRuns = theirRuns]) => ({ name, theirs, ours, options, theirRuns, ourRuns })))('$name', ({ theirs, ours, options, theirRuns, ourRuns }) => {
    test('there', () => expect(runsOf(primitive(theirs), {}, STEADY)).toEqual(theirRuns));
    test('in Tickover', () => expect(runsOf(primitive(ours), options, STEADY)).toEqual(ourRuns));
  });
});
