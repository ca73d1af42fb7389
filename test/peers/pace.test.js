import * as scheduled from '@solid-primitives/scheduled';
import * as pacer from '@tanstack/react-pacer';
import { act, renderHook } from '@testing-library/react';
import lodash from 'lodash';
import { debounce, throttle } from 'tickover';
import * as hooks from 'tickover/react';
import { createDebouncedCallback, createThrottledCallback } from 'tickover/solid';
import * as useDebounce from 'use-debounce';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { inRoot } from '../hosts/solid.js';
import { advance, advanceTo } from '../support/time.js';
import { recorder, takeLogs } from '../support/tools.js';

const STEADY = [0, 60, 120, 180, 240, 300, 360, 420, 480];
const UNEVEN = [0, 1, 102];

// use-debounce takes a time of 0 for none.
beforeEach(() => void vi.setSystemTime('2030-01-01T00:00Z'));

const hook = (use) => (callback, delay, options) =>
  renderHook(() => use(callback, delay, options)).result.current;
const primitive = (create) => (callback, delay, options) =>
  inRoot(() => create(callback, delay, options))[0];
/** Gives a function of TanStack Pacer the arguments that the others take. */
const withWait = (wrap) => (callback, wait, options) => wrap(callback, { wait, ...options });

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

test.each([
  ['tickover', hooks.useDebouncedCallback, ['rendered', 'called']],
  ['use-debounce', useDebounce.useDebouncedCallback, ['called', 'rendered']],
  ['TanStack Pacer', withWait(pacer.useDebouncedCallback), ['called', 'rendered']],
])('a leading call made while rendering, in %s', (_, use, order) => {
  const events = [];
  renderHook(() => {
    const call = use(() => events.push('called'), 100, { leading: true });
    if (events.length) return;
    call();
    events.push('rendered');
  });
  expect(events).toEqual(order);
});

describe('TanStack Pacer', () => {
  const DEBOUNCES = [
    ['debounce', withWait(pacer.debounce)],
    ['useDebouncedCallback', hook(withWait(pacer.useDebouncedCallback))],
  ];
  const THROTTLES = [
    ['throttle', withWait(pacer.throttle)],
    ['useThrottledCallback', hook(withWait(pacer.useThrottledCallback))],
  ];

  describe.each([...DEBOUNCES, ['Tickover', debounce]])('%s', (_, wrap) => {
    test.each([
      [{}, [580]],
      [{ leading: true }, [0, 580]],
      [{ leading: true, trailing: false }, [0]],
    ])('with %o', (options, runs) => expect(runsOf(wrap, options, STEADY)).toEqual(runs));
  });

  describe.each([...THROTTLES, ['Tickover', throttle]])('%s', (_, wrap) => {
    test.each([
      [{}, STEADY, [0, 100, 200, 300, 400, 500]],
      [{}, UNEVEN, [0, 100, 200]],
      [{ trailing: false }, STEADY, [0, 120, 240, 360, 480]],
    ])('with %o', (options, calls, runs) => expect(runsOf(wrap, options, calls)).toEqual(runs));
  });

  test.each([
    ['there', withWait(pacer.throttle), [100, 500]],
    ['in Tickover', throttle, [100, 600]],
  ])('a throttle with no leading run, called again after a rest, %s', (_, wrap, runs) => {
    expect(runsOf(wrap, { leading: false }, [0, 500])).toEqual(runs);
  });

  const useTheirs = (callback, wait) => {
    const enabled = wait !== null;
    const select = ({ isPending }) => ({ isPending });
    const debouncer = pacer.useDebouncer(callback, { wait, enabled }, select);
    return { ...debouncer, call: debouncer.maybeExecute, pending: debouncer.state.isPending };
  };
  const useOurs = (callback, delay) => {
    const call = hooks.useDebouncedCallback(callback, delay);
    return { ...call, call, pending: hooks.useTimerState(call).pending };
  };

  function switchOff({ rerender }) {
    rerender(null);
    // There it cancels while rendering, of which React complains.
    takeLogs();
  }

  describe.each([
    ['there', useTheirs, [100]],
    ['in Tickover', useOurs, [150]],
  ])('a call that has waited 50 of 100 ms, %s', (_, use, runsAtNewDelay) => {
    test.each([
      ['is flushed', ({ result }) => act(() => result.current.flush()), [50]],
      ['is cancelled', ({ result }) => act(() => result.current.cancel()), []],
      ['is switched off', switchOff, []],
      ['loses its component', ({ unmount }) => unmount(), []],
      ['gets a delay of 200', ({ rerender }) => rerender(200), runsAtNewDelay],
    ])('%s', (_, change, runs) => {
      const callback = recorder();
      const rendered = renderHook((delay) => use(callback, delay), { initialProps: 100 });
      act(() => rendered.result.current.call());
      advance(50);
      expect(rendered.result.current.pending).toBe(true);
      change(rendered);
      advance(1000);
      expect(callback.times).toEqual(runs);
    });
  });

  test.each([
    ['useDebouncedValue', (value) => pacer.useDebouncedValue(value, { wait: 100 })[0], 'aab'],
    ['ours', (value) => hooks.useDebouncedValue(value, 100), 'aab'],
    ['useThrottledValue', (value) => pacer.useThrottledValue(value, { wait: 100 })[0], 'bbb'],
    ['ours', (value) => hooks.useThrottledValue(value, 100), 'bbb'],
  ])('%s follows a change after a rest', (_, use, shown) => {
    const { result, rerender } = renderHook(use, { initialProps: 'a' });
    advance(1000);
    rerender('b');
    expect([0, 99, 1].map((ms) => (advance(ms), result.current)).join('')).toBe(shown);
  });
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
