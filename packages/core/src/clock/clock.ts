import { check } from '../check';
import { sharedBy } from '../shared-by';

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
  /** Where time comes from. Default: the provider's, or the host's timers and clocks. */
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

/** Wall-clock time less monotonic time. It jumps when the clock is set, or the machine sleeps. */
export const skewOf = (clock: Clock): number => wallNow(clock) - nowOn(clock);

/** The least change of skew, in ms, that is a jump. Browsers round their clocks by up to this much. */
export const MIN_JUMP = 100;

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

/** What a `serverClock` knows besides the time. It is implemented in server-clock/. */
export interface Correction {
  /** The clock whose wall-clock time it corrects. */
  readonly base: Clock;
  /** The ms that it adds to that time: 0 until the server has answered. */
  readonly offset: number;
  /** Whether the first answer is still awaited, so that hooks have no date to show. */
  readonly isAwaited: boolean;
  /** Whether nothing may end at a date: an answer is awaited, the first or one after a clock jump. */
  readonly blocksEnds: boolean;
  /** Calls `listener` whenever one of the above changes. Returns the function that unsubscribes. */
  watch(listener: () => void): () => void;
  /**
   * As `watch`, for what shows or awaits a date. The server is asked only while there is such a
   * user.
   */
  use(listener: () => void): () => void;
  /**
   * Returns a function that gives the ms to add, at any later time, to a timestamp that is read now.
   * That is not the change in `offset`, which also changes when someone sets the device's clock.
   */
  trackShift(): () => number;
}

// Both are keyed by a method, so that they also know a copy of a clock, or a store's proxy for it.
const baseClocks = /* @__PURE__ */ new WeakMap<object, Clock>();
export const corrections = /* @__PURE__ */ new WeakMap<object, Correction>();

/** The clock whose timers and wake-ups `clock` uses: itself, unless `deriveClock` made it. */
export const baseOf = (clock: Clock): Clock => baseClocks.get(clock.setTimeout) ?? clock;

/** The correction of a `serverClock`, and `undefined` for any other clock. */
export const correctionOf = (clock: Clock): Correction | undefined =>
  corrections.get(clock.wallNow!);

/** A clock that is sure to have `wallNow`. */
export type WallClock = Clock & { wallNow(): number };

/** Makes a clock that differs from `base` only in its wall-clock time. */
export function deriveClock(base: Clock, wallNow: () => number): WallClock {
  const clock: WallClock = {
    // Animation frames are used only by a clock that has the default `now` itself.
    now: base.now === defaultClock.now ? base.now : () => base.now(),
    setTimeout: (callback, ms) => timersOf(base, 'setTimeout').setTimeout(callback, ms),
    clearTimeout: (id) => timersOf(base, 'clearTimeout').clearTimeout(id),
    wallNow,
  };
  baseClocks.set(clock.setTimeout, baseOf(base));
  return clock;
}

const wallClocks = /* @__PURE__ */ new WeakMap<Clock, WallClock>();

/** `clock` itself if it has `wallNow`, or else one lasting equivalent that has. */
export const withWallNow = (clock: Clock = defaultClock): WallClock =>
  clock.wallNow
    ? (clock as WallClock)
    : sharedBy(clock, wallClocks, () => deriveClock(clock, () => Date.now()));
