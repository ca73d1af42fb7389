import { act, renderHook } from '@testing-library/react';
import sinon from 'sinon';
import { interval } from 'tickover';
import {
  useCountdown,
  useDebouncedCallback,
  useInterval,
  useThrottledCallback,
  useTimerGroup,
  useTimerProgress,
  useTimerState,
} from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';
import { CONTROLLED } from './controlled-hooks.js';

const CONTROLS = 'status label start pause resume stop restart subscribe';
const TIMER = `${CONTROLS} delay count delta missed elapsed remaining progress fire setDelay setOptions`;
const COUNTDOWN = `${CONTROLS} remaining progress set add exact`;
const PACED = 'cancel flush pending setDelay';

const MEMBERS = {
  useInterval: TIMER,
  useImmediateInterval: TIMER,
  useTimeout: TIMER,
  useLoop: `${CONTROLS} count fire setDelay setOptions`,
  usePolledAsync: `${CONTROLS} count data error isFetching isLoading failures updatedAt nextAt fire refresh setDelay`,
  useDeadline: `${CONTROLS} count remaining fire setUntil setOptions`,
  useCountdown: COUNTDOWN,
  'useCountdown to a date': COUNTDOWN,
  useIdle: `${CONTROLS} state remaining activate lastActive`,
  useStopwatch: `${CONTROLS} elapsed set add exact`,
  useFrameLoop: CONTROLS,
  useTimerGroup: 'list get pauseAll resumeAll stopAll',
  useDebouncedCallback: PACED,
  useThrottledCallback: PACED,
  useTimerState: 'status count',
};

const WITH_METHODS = [
  ...CONTROLLED,
  ['useTimerGroup', useTimerGroup],
  ['useDebouncedCallback', () => useDebouncedCallback(noop, 100)],
  ['useThrottledCallback', () => useThrottledCallback(noop, 100)],
];
const ALL = [...WITH_METHODS, ['useTimerState', () => useTimerState(useInterval(noop, 100))]];

const mount = (useIt) => renderHook(() => useIt({ label: 'mine' }));
const methodsOf = (name, result) =>
  MEMBERS[name].split(' ').filter((member) => typeof result[member] === 'function');

test.each(ALL)('a spread of %s has all its members, and nothing for adapters', (name, useIt) => {
  const { current } = mount(useIt).result;
  const members = MEMBERS[name].split(' ').map((member) => [member, current[member]]);
  expect(Object.entries({ ...current }).sort()).toEqual(members.sort());
  expect(
    Object.getOwnPropertySymbols({ ...current }).filter((key) => key !== Symbol.dispose),
  ).toEqual([]);
  expect([Object.prototype, Function.prototype]).toContain(Object.getPrototypeOf(current));
});

describe.each(WITH_METHODS)('each method of %s', (name, useIt) => {
  test('is the same in every render', () => {
    const { result, rerender } = mount(useIt);
    const first = { ...result.current };
    advance(1000);
    rerender();
    for (const method of methodsOf(name, first)) expect(result.current[method]).toBe(first[method]);
  });

  test.each([
    ['vi.spyOn', (...args) => vi.spyOn(...args).mockReturnValue('fake'), 'mockRestore'],
    ['sinon.stub', (...args) => sinon.stub(...args).returns('fake'), 'restore'],
  ])('can be replaced with %s, and restored', (_, replace, restore) => {
    const { current } = mount(useIt).result;
    for (const method of methodsOf(name, current)) {
      const original = current[method];
      const fake = replace(current, method);
      expect(current[method]()).toBe('fake');
      fake[restore]();
      expect(current[method]).toBe(original);
    }
  });
});

describe.each(CONTROLLED)('%s', (_, useIt) => {
  test('is controlled through a rest, by methods that ignore an event', () => {
    const { result } = mount(useIt);
    const { status, ...rest } = result.current;
    const statuses = ['pause', 'resume', 'stop', 'start', 'pause', 'restart'].map((name) => {
      act(() => rest[name].call(undefined, new Event('click')));
      return result.current.status;
    });
    expect([status, rest.label]).toEqual(['running', 'mine']);
    expect(statuses).toEqual(['paused', 'running', 'stopped', 'running', 'paused', 'running']);
  });

  test('is stopped through a spy, and leaves other results alone', () => {
    const [{ result }, other] = [mount(useIt), mount(useIt).result];
    const spy = vi.spyOn(result.current, 'stop');
    act(() => other.current.stop());
    expect([spy.mock.calls.length, result.current.status]).toEqual([0, 'running']);
    act(() => result.current.stop());
    expect([spy.mock.calls.length, result.current.status]).toEqual([1, 'stopped']);
  });

  test('can be written as JSON', () => {
    const written = JSON.parse(JSON.stringify(mount(useIt).result.current));
    expect(written).toMatchObject({ status: 'running', label: 'mine' });
  });
});

describe('a spread copy still works as', () => {
  test('the timer of useTimerState, even an old one', () => {
    const copy = { ...interval(noop, 100), index: 1 };
    const { result } = renderHook(() => useTimerState(copy));
    advance(200);
    expect(result.current).toEqual({ status: 'running', count: 2 });
  });

  test('the timer of useTimerProgress', () => {
    const { result } = renderHook(() => useTimerProgress({ ...useCountdown(640), index: 1 }));
    advance(320);
    expect(result.current).toBe(0.5);
  });

  test('a group', () => {
    const { result, unmount } = renderHook(() => ({ ...useTimerGroup() }));
    const timer = interval(noop, 100, { group: result.current });
    unmount();
    expect(timer.status).toBe('stopped');
  });
});

test('useTimerState follows a stand-in for a timer', () => {
  const listeners = new Set();
  const subscribe = (listener) => listeners.add(listener) && (() => listeners.delete(listener));
  const standIn = { status: 'paused', count: 0, subscribe };
  const { result, unmount } = renderHook(() => useTimerState(standIn));
  standIn.count = 7;
  act(() => listeners.forEach((listener) => listener()));
  unmount();
  expect([result.current, listeners.size]).toEqual([{ status: 'paused', count: 7 }, 0]);
});
