import { afterEach, beforeEach, expect, vi } from 'vitest';

// Every test runs in virtual time, from 0 on both clocks, and fails if it leaves a complaint on
// the console that it has not taken with `takeLogs`.
beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

afterEach(() => {
  const complaints = [...console.error.mock.calls, ...console.warn.mock.calls];
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.useRealTimers();
  expect(complaints).toEqual([]);
});
