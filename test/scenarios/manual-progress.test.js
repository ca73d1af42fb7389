import { act, component } from '#host';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { noop } from '../support/tools.js';

describe.runIf(component)("a timer's progress on a manual clock", () => {
  test.each([
    ['timeout', (use, clock) => use.Timeout(noop, 4000, { clock })],
    ['countdown', (use, clock) => use.Countdown(4000, { clock, every: 4000 })],
  ])('of a %s renders once for each advance, with no native timer or frame', (_, timerOn) => {
    const clock = manualClock();
    const made = component((use) => use.TimerProgress(timerOn(use, clock)));
    act(() => clock.advance(500));
    act(() => clock.advance(2500));
    expect(vi.getTimerCount()).toBe(0);
    act(() => clock.runAll());
    expect([made.take(), clock.now()]).toEqual([[0, 0.125, 0.75, 1], 4000]);
  });
});
