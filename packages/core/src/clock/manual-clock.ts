import { toFinite } from '../check';
import type { Clock } from './clock';
import { type Advancing, ON_ADVANCE } from './on-advance';

/** A clock that moves only when a test advances it. */
export interface ManualClock extends Clock {
  /** The wall clock, in epoch ms. It moves with `now()`. */
  wallNow(): number;
  /** Sets the wall clock alone, as a changed device clock or a sleeping machine does. */
  setWallTime(epochMs: number): void;
  /** Moves on by `ms`, running each timer at its time. What callbacks threw is thrown after. */
  advance(ms: number): void;
  /** Like `advance`, up to a time of `now()`. Moving backwards is an error. */
  advanceTo(time: number): void;
  /** Like `advance`, and lets promises settle between timers. */
  advanceAsync(ms: number): Promise<void>;
  /** Moves on until no timer is left. Throws after 10,000 ticks. */
  runAll(): void;
  /** Like `runAll`, and lets promises settle between timers. */
  runAllAsync(): Promise<void>;
  /** When its timers are due, earliest first. Those that are due together count as one. */
  pending(): number[];
}

interface WakeUp {
  at: number;
  callback: () => void;
}

const MAX_WAKE_UPS = 10_000;

/**
 * Makes a clock for tests, to pass as the `clock` option or to `TimeProvider`. `now()` starts at 0.
 *
 * @example
 * const clock = manualClock();
 * timeout(hideToast, 1000, { clock });
 * clock.advance(1000);
 */
export function manualClock(
  options: {
    /** The wall clock at the start, in ms since 1970. Default: 0. */
    wallTime?: number;
  } = {},
): ManualClock {
  // Sorted by time, then by age.
  const wakeUps: WakeUp[] = [];
  const listeners = new Set<() => void>();
  let now = 0;
  let wallOffset = toFinite(options.wallTime ?? 0, 'wallTime');

  /** Runs the wake-ups up to `end`, yielding before each so that the caller can await. */
  function* runUntil(end: number): Generator<void> {
    const errors: unknown[] = [];
    const call = (callback: () => void): void => {
      try {
        callback();
      } catch (error) {
        errors.push(error);
      }
    };
    let streak = 0;
    for (yield; wakeUps[0] && wakeUps[0].at <= end; yield) {
      // With a finite end, only wake-ups that let no time pass can go on for ever.
      if (end < Infinity && wakeUps[0].at > now) streak = 0;
      if (++streak > MAX_WAKE_UPS) {
        errors.push(new Error(`tickover: timers still remain after ${MAX_WAKE_UPS} wake-ups`));
        break;
      }
      const { at, callback } = wakeUps.shift()!;
      now = Math.max(now, at);
      call(callback);
      listeners.forEach(call);
    }
    if (end < Infinity) now = Math.max(now, end);
    listeners.forEach(call);
    if (errors.length > 1) throw new AggregateError(errors, errors.map(String).join('; '));
    if (errors.length) throw errors[0];
  }

  function run(end: number): void {
    const steps = runUntil(end);
    while (!steps.next().done);
  }

  async function runAsync(end: number): Promise<void> {
    const steps = runUntil(end);
    while (!steps.next().done) await settlePromises();
  }

  const clock: ManualClock & Advancing = {
    now: () => now,
    wallNow: () => now + wallOffset,
    setWallTime(epochMs) {
      wallOffset = toFinite(epochMs, 'wallTime') - now;
    },
    setTimeout(callback, ms) {
      const wakeUp = { at: now + Math.max(0, ms), callback };
      let index = wakeUps.length;
      while (index && wakeUps[index - 1]!.at > wakeUp.at) index--;
      wakeUps.splice(index, 0, wakeUp);
      return wakeUp;
    },
    clearTimeout(id) {
      const index = wakeUps.lastIndexOf(id as WakeUp);
      if (index >= 0) wakeUps.splice(index, 1);
    },
    advance: (ms) => run(now + toFinite(ms, 'time to advance by', 0)),
    advanceTo: (time) => run(toFinite(time, `time to advance to from ${now}`, now)),
    advanceAsync: async (ms) => runAsync(now + toFinite(ms, 'time to advance by', 0)),
    runAll: () => run(Infinity),
    runAllAsync: () => runAsync(Infinity),
    pending: () => wakeUps.map(({ at }) => at),
    [ON_ADVANCE](listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  return clock;
}

/** Uses no host timer, since a test runner may have faked them all. */
async function settlePromises(): Promise<void> {
  if (typeof MessageChannel === 'function') {
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    port1.close();
  } else {
    // Jest's jsdom has no MessageChannel. This outlasts any likely chain of promises.
    for (let turn = 0; turn < 100; turn++) await Promise.resolve();
  }
}
