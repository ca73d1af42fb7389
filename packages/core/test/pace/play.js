import fc from 'fast-check';
import { vi } from 'vitest';

/**
 * Wraps a callback, and plays `steps` on the wrapper. Each is a time at which to call it, or
 * `[time, method, ...args]`. Returns the runs as `[time, the time of the call that it stands for]`.
 */
export function play(wrap, delay, options, steps) {
  const start = performance.now();
  const now = () => performance.now() - start;
  const runs = [];
  const wrapped = wrap((calledAt) => runs.push([now(), calledAt]), delay, options);
  for (const [time, method, ...args] of steps.map((step) => [step].flat())) {
    vi.advanceTimersByTime(time - now());
    if (method) wrapped[method](...args);
    else wrapped(time);
  }
  vi.advanceTimersByTime(10_000);
  return runs;
}

export const timesOf = (runs) => runs.map(([time]) => time);

/** The times that these gaps lead to. */
export function afterGaps(gaps) {
  let time = 0;
  return gaps.map((gap) => (time += gap));
}

export const STEADY = [0, 60, 120, 180, 240, 300, 360, 420, 480];

/** Some ms. Multiples of 10 often fall on the very end of a wait. */
export const ms = (min, max) =>
  fc.oneof(
    fc.integer({ min, max }),
    fc.integer({ min: Math.ceil(min / 10), max: max / 10 }).map((tens) => tens * 10),
  );
