import { baseOf, type Clock, defaultClock } from '../clock/clock';
import { afterRun, hasNativeTimers, hasWindow, isServer } from '../clock/host';

/**
 * What is scheduled on one clock. A test runner can clear or reinstall its fake timers without our
 * knowing, so a clock gets a new queue whenever its timers are replaced or its time goes back.
 */
export interface TimerQueue {
  clock: Clock;
  /** The scheduler's wake-ups, by millisecond. */
  wakeUps: Map<number, unknown>;
  /** Whether it waits on a browser's own timers. */
  native: boolean;
  /** Whether it waits on a server's timers, which separate requests must not share. */
  server: boolean;
  /** Whether it waits on a page's timers, which the back-forward cache may stop. */
  page: boolean;
  /** The clock's time when the queue was last used. */
  lastNow: number;
  /** The globals that it was made under. */
  setTimeout: unknown;
  Date: unknown;
}

const queues = new WeakMap<Clock, TimerQueue>();

/** A run is one synchronous stretch of code, or one wake-up. */
export const runs: {
  count: number;
  /** The number of the run under way, or 0 between runs. */
  current: number;
  /** Set during a wake-up. */
  firing?: { originRun: number; errors: unknown[] } | undefined;
} = { count: 0, current: 0 };

/** Whether fake timers have come or gone. node:test installs the same `setTimeout` each time, but a new `Date`. */
export const isReplaced = (queue: TimerQueue): boolean =>
  queue.setTimeout !== globalThis.setTimeout || queue.Date !== Date;

/** The queue of a clock whose time is `now`. Starts a run, if none is under way. */
export function queueOf(given: Clock, now: number): TimerQueue {
  const clock = baseOf(given);
  let queue = queues.get(clock);
  // A wake-up's tasks share one reading of the time, which can be up to a ms ahead of the clock.
  const wentBack = queue && !runs.firing && now + 1 < queue.lastNow;
  if (!queue || isReplaced(queue) || wentBack || !(now || runs.current)) {
    // Any clock may wait on the host's timers, except a test's `manualClock`.
    const onHost = !('advanceTo' in clock);
    queue = {
      clock,
      wakeUps: new Map(),
      native: clock === defaultClock && hasNativeTimers(),
      server: onHost && isServer(),
      page: onHost && hasWindow(),
      lastNow: now,
      setTimeout: globalThis.setTimeout,
      Date,
    };
    queues.set(clock, queue);
  }
  queue.lastNow = now;
  if (!runs.current) {
    runs.current = ++runs.count;
    afterRun(() => (runs.current = 0));
  }
  return queue;
}
