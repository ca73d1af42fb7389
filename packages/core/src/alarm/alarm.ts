import { type Clock, correctionOf, nowOn, wallNow } from '../clock/clock';
import { schedule, type Task, unschedule } from '../scheduler/scheduler';
import { queueOf } from '../scheduler/timer-queue';
import { type WatchedAlarm, type ClockWatcher, watcherOf } from './clock-watcher';

/** With up to this many countdowns, stopwatches and labels on a clock, each step is on time. */
const MAX_EXACT_STEPS = 16;
/** When there are more, a step may wait for others by a tenth of its length, and at most this. */
const MAX_STEP_TOLERANCE = 100;

/**
 * A timer that is set for a timestamp, on the wall clock (`byWall`) or the monotonic one. It calls
 * back at that time, and also after a sleep or a change of the clock. So the callback must read the
 * time, and then set the alarm again or clear it. `due` says that a monotonic time has come, which
 * the clock may not show: some fake timers do not advance `performance.now`.
 */
export class Alarm implements WatchedAlarm {
  prev: Task['prev'];
  next: Task['next'];
  at = NaN;
  tolerance = 0;
  clockChanged = false;

  readonly #clock: Clock;
  readonly #callback: (due: boolean) => void;
  #time = NaN;
  #byWall = false;
  #watcher: ClockWatcher | undefined;

  constructor(clock: Clock, callback: (due: boolean) => void) {
    this.#clock = clock;
    this.#callback = callback;
  }

  /** An unchanged time keeps its host timer, since a hidden tab throttles chained timers. */
  set(time: number, byWall = true, tolerance = 0): void {
    const unchanged =
      time === this.#time && byWall === this.#byWall && tolerance === this.tolerance;
    if (this.prev && unchanged) return;
    if (!Number.isFinite(time)) return this.clear();
    this.#time = time;
    this.#byWall = byWall;
    this.tolerance = tolerance;

    const now = nowOn(this.#clock);
    const queue = queueOf(this.#clock, now);
    const watcher = this.#watcherFor(byWall, queue);
    const wait = Math.max(0, time - (byWall ? wallNow(this.#clock) : now));
    if (watcher !== this.#watcher) this.clear();
    this.#watcher = watcher;
    unschedule(this);
    schedule(this, queue, now, now + wait, tolerance);
    watcher.add(this, wait, byWall ? time : undefined);
  }

  /** Sets it for an end. One that is due while a `serverClock` blocks ends waits for that, with no timer. */
  setEnd(time: number, byWall: boolean): void {
    this.set(time, byWall);
    if (byWall && correctionOf(this.#clock)?.blocksEnds && this.remaining() <= 0) unschedule(this);
  }

  /** Sets it for the next step of a display, whose steps are `every` ms long. */
  setStep(time: number, byWall: boolean, every: number, tolerance: number | undefined): void {
    const { steps } = this.#watcher ?? this.#watcherFor(byWall);
    const usual = steps.size > MAX_EXACT_STEPS ? Math.min(every / 10, MAX_STEP_TOLERANCE) : 0;
    this.set(time, byWall, Math.min(tolerance ?? usual, every));
    this.#watcher?.steps.add(this);
  }

  clear(): void {
    unschedule(this);
    this.#watcher?.delete(this);
    this.#watcher = undefined;
  }

  remaining(): number {
    return this.#time - (this.#byWall ? wallNow(this.#clock) : nowOn(this.#clock));
  }

  onTimeout(): void {
    const { clockChanged } = this;
    const byWall = this.#byWall;
    this.clockChanged = false;
    // After a sleep, alarms with earlier times come first.
    if (byWall && !clockChanged) this.#watcher!.detectJump();
    if (this.#watcher && !this.prev) this.#callback(!byWall && !clockChanged);
  }

  /** A monotonic time is watched on the base clock, since it needs no correction from a server. */
  #watcherFor(byWall: boolean, queue = queueOf(this.#clock, nowOn(this.#clock))): ClockWatcher {
    return watcherOf(queue, byWall ? this.#clock : queue.clock);
  }
}
