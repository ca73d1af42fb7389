import { act, fireEvent, renderHook } from '@testing-library/react';
import { useIdleTimer } from 'react-idle-timer';
import { useIdle } from 'tickover/react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { advance } from '../support/time.js';
import { shiftWallTime } from '../support/tools.js';

function useOurs({ onWarn, onIdle, onActive }) {
  const { state, remaining, activate } = useIdle(10_000, {
    warnBefore: 3000,
    onWarn,
    onIdle,
    onActive,
  });
  return { activate, read: () => [state, remaining] };
}

function useTheirs({ onWarn, onIdle, onActive }) {
  const timer = useIdleTimer({
    timeout: 10_000,
    promptBeforeIdle: 3000,
    onPrompt: onWarn,
    onIdle,
    onActive,
    // It would otherwise use the real ones, which it saved when it was imported.
    timers: { setTimeout, clearTimeout, setInterval, clearInterval },
  });
  const state = () => (timer.isPrompted() ? 'warning' : timer.isIdle() ? 'idle' : 'active');
  return { activate: timer.activate, read: () => [state(), timer.getRemainingTime()] };
}

// react-idle-timer takes a time of 0 for none.
beforeEach(() => void vi.setSystemTime('2030-01-01T00:00Z'));

const pressKey = () => fireEvent.keyDown(document.body);

describe.each([
  ['tickover', useOurs, { whileActive: 3000, afterSleep: ['idle 300', 'active 300'] }],
  ['react-idle-timer', useTheirs, { whileActive: 8000, afterSleep: ['idle 300'] }],
])('%s', (_, use, expected) => {
  function mount() {
    const log = [];
    const note = (what) => () => log.push(`${what} ${performance.now()}`);
    const callbacks = { onWarn: note('warn'), onIdle: note('idle'), onActive: note('active') };
    return { log, result: renderHook(() => use(callbacks)).result };
  }

  test('warns, goes idle, and comes back', () => {
    const { log } = mount();
    advance(2000);
    pressKey();
    advance(20_000);
    pressKey();
    expect(log).toEqual(['warn 9000', 'idle 12000', 'active 22000']);
  });

  test('activate() ends a warning, and a key does not', () => {
    const { log, result } = mount();
    advance(8000);
    pressKey();
    expect(result.current.read()).toEqual(['warning', 2000]);
    act(() => void result.current.activate());
    expect(log).toEqual(['warn 7000', 'active 8000']);
  });

  test('the time left before any warning', () => {
    const { result } = mount();
    advance(2000);
    expect(result.current.read()).toEqual(['active', expected.whileActive]);
  });

  test('a key just after a long sleep', () => {
    const { log } = mount();
    pressKey();
    shiftWallTime(8 * 3_600_000);
    advance(300);
    pressKey();
    expect(log).toEqual(expected.afterSleep);
  });
});
