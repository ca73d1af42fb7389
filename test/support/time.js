import { act, actAsync } from '#host';
import { vi } from 'vitest';

export const advance = (ms) => act(() => vi.advanceTimersByTime(ms));
export const advanceTo = (time) => advance(time - performance.now());

/** Lets promises settle on the way. */
export const waitUntil = (time) =>
  actAsync(() => vi.advanceTimersByTimeAsync(time - performance.now()));
