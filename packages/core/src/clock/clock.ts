import { check } from '../check';

/** A source of time, and a way to wait. Pass one as the `clock` option. */
export interface Clock {
  /** Monotonic time in ms, from any origin. */
  now(): number;
  /** Calls `callback` once, after `ms`. Returns an id for `clearTimeout`. */
  setTimeout(callback: () => void, ms: number): unknown;
  /** Cancels a call that `setTimeout` arranged. */
  clearTimeout(id: unknown): void;
  /** The wall-clock time, in epoch ms. Default: `Date.now()`. */
  wallNow?(): number;
}

/** The option of everything that uses a clock. */
export interface ClockOption {
  /** Where time comes from. Default: the host's `performance.now`, `setTimeout` and `Date.now`. */
  clock?: Clock | undefined;
}

// The globals are looked up on every call, so that fake timers installed after import work.
export const defaultClock: Clock = {
  now: () => performance.now(),
  setTimeout: (callback, ms) => setTimeout(callback, ms),
  clearTimeout: (id) => clearTimeout(id as number),
};

/** Monotonic time on a clock. */
export const nowOn = (clock: Clock): number => checked(clock.now(), 'clock.now()');

/** Wall-clock time on a clock, in epoch ms. */
export const wallNow = (clock: Clock): number =>
  checked(clock.wallNow?.() ?? Date.now(), 'clock.wallNow()');

/** A mock that has been reset returns `undefined`, and no deadline would ever come. */
function checked(time: number, name: string): number {
  check(Number.isFinite(time), name, time);
  return time;
}

/** The object to call `method` on: a browser's own timers throw as methods of another object. */
export const timersOf = (clock: Clock, method: 'setTimeout' | 'clearTimeout'): Clock =>
  clock[method] === globalThis[method] ? defaultClock : clock;

/** Rounding error, in ms, that must not cost a whole millisecond or a whole step. */
export const EPSILON = 0.001;
