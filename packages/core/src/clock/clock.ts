/** A source of time and of host timers. Pass one as the `clock` option. */
export interface Clock {
  /** Monotonic time in ms, from any origin. */
  now(): number;
  /** Calls `callback` once, after `ms`. Returns an id for `clearTimeout`. */
  setTimeout(callback: () => void, ms: number): unknown;
  /** Cancels a call that `setTimeout` arranged. */
  clearTimeout(id: unknown): void;
  /** The time of day in epoch ms, such as a server's. Default: `Date.now()`. */
  wallNow?(): number;
}

/** The option of everything that tells time. */
export interface ClockOption {
  /** Where time comes from. Default: the host's `performance.now`, `setTimeout` and `Date.now`. */
  clock?: Clock | undefined;
}

// The globals are looked up on every call, so that fake timers installed after import work.
export const defaultClock: Required<Clock> = {
  now: () => performance.now(),
  setTimeout: (callback, ms) => setTimeout(callback, ms),
  clearTimeout: (id) => clearTimeout(id as number),
  wallNow: () => Date.now(),
};

export const wallNow = (clock: Clock = defaultClock): number =>
  clock.wallNow?.() ?? defaultClock.wallNow();

/** Rounding error, in ms, that must not cost a whole millisecond or a whole step. */
export const DUST = 0.001;
