/*
 * Host timers do not follow the wall clock, which jumps when someone sets it or the machine sleeps.
 * A browser can also stop its timers while time goes on. So one watcher for each clock compares the
 * wall clock with monotonic time, once a second while some alarm is further off than that. After a
 * jump, and whenever the page is shown or hidden, it calls every alarm back, to be set again.
 * So it does after each correction of a `serverClock`, which is in use while it has an alarm.
 */
import { type Clock, correctionOf, MIN_JUMP, nowOn, skewOf, wallNow } from '../clock/clock';
import { runTask, schedule, type Task, unschedule } from '../scheduler/scheduler';
import { isReplaced, type TimerQueue, queueOf } from '../scheduler/timer-queue';
import { sharedBy } from '../shared-by';

/** What a watcher needs of an `Alarm`. */
export interface WatchedAlarm extends Task {
  /** The ms until its time. */
  remaining(): number;
  tolerance: number;
  /** Set when the watcher runs it, rather than its own timer. */
  clockChanged: boolean;
}

const CHECK_EVERY = 1000;

const watchers = new WeakMap<TimerQueue, WeakMap<Clock, ClockWatcher>>();

/** Clocks that share a queue can differ in their wall-clock time, so each has its own watcher. */
export function watcherOf(queue: TimerQueue, clock: Clock): ClockWatcher {
  const byClock = sharedBy(queue, watchers, () => new WeakMap<Clock, ClockWatcher>());
  return sharedBy(clock, byClock, () => new ClockWatcher(queue, clock));
}

export class ClockWatcher implements Task {
  prev: Task['prev'];
  at = NaN;
  /** The alarms for the steps of displays. */
  readonly steps = new Set<WatchedAlarm>();

  readonly #queue: TimerQueue;
  readonly #clock: Clock;
  readonly #alarms = new Set<WatchedAlarm>();
  /** The alarms that a jump could make over a second late. */
  readonly #distant = new Set<WatchedAlarm>();
  /** Wall-clock time less monotonic time, when the alarms were set. */
  #skew = 0;
  /** No distant alarm is overdue before this wall-clock time. */
  #earliest = Infinity;
  #releaseCorrection: (() => void) | undefined;

  constructor(queue: TimerQueue, clock: Clock) {
    this.#clock = clock;
    this.#queue = queue;
  }

  /** Adds an alarm, or updates it. It is due in `wait` ms, at `wallTime` if it is on the wall clock. */
  add(alarm: WatchedAlarm, wait: number, wallTime: number | undefined): void {
    if (!this.#alarms.size) {
      this.#skew = skewOf(this.#clock);
      this.#releaseCorrection = correctionOf(this.#clock)?.use(() => this.#onJump());
      globalThis.document?.addEventListener?.('visibilitychange', this.#onVisibilityChange);
    }
    this.#alarms.add(alarm);
    if (wallTime === undefined || wait <= CHECK_EVERY) return this.#dropDistant(alarm);

    this.#distant.add(alarm);
    this.#earliest = Math.min(this.#earliest, wallTime + alarm.tolerance);
    // A test runner may have cleared the pending check.
    if (!this.prev || !this.#queue.native) this.#scheduleCheck(nowOn(this.#clock));
  }

  delete(alarm: WatchedAlarm): void {
    this.steps.delete(alarm);
    this.#dropDistant(alarm);
    if (!this.#alarms.delete(alarm) || this.#alarms.size) return;
    this.#releaseCorrection?.();
    globalThis.document?.removeEventListener?.('visibilitychange', this.#onVisibilityChange);
  }

  onTimeout(now: number): void {
    this.#scheduleCheck(now);
    this.detectJump();
    // A server's timers never stop, and one request's timer must not run another's alarm.
    if (this.#queue.server || wallNow(this.#clock) < this.#earliest) return;

    const overdue: WatchedAlarm[] = [];
    this.#earliest = Infinity;
    for (const alarm of this.#distant) {
      const left = alarm.remaining() + alarm.tolerance;
      if (left <= 0) overdue.push(alarm);
      else this.#earliest = Math.min(this.#earliest, wallNow(this.#clock) + left);
    }
    this.#rearm(overdue);
  }

  detectJump(): void {
    if (Math.abs(skewOf(this.#clock) - this.#skew) > MIN_JUMP) this.#onJump();
  }

  #onJump(): void {
    this.#skew = skewOf(this.#clock);
    this.#rearm(this.#alarms);
  }

  readonly #onVisibilityChange = (): void => {
    // Alarms from fake timers that have been uninstalled must not run.
    if (this.#queue.native || !isReplaced(this.#queue)) this.#rearm(this.#alarms);
  };

  /** Calls alarms back, earliest first, so that their owners read the time and set them again. */
  #rearm(alarms: Iterable<WatchedAlarm>): void {
    const clock = this.#clock;
    const queue = Array.from(alarms, (alarm) => ({ alarm, wait: alarm.remaining() }));
    for (const { alarm } of queue.sort((a, b) => a.wait - b.wait)) {
      if (!this.#alarms.has(alarm)) continue;
      alarm.clockChanged = true;
      runTask(alarm, nowOn(clock), clock);
    }
  }

  #dropDistant(alarm: WatchedAlarm): void {
    if (this.#distant.delete(alarm) && !this.#distant.size) unschedule(this);
  }

  #scheduleCheck(now: number): void {
    const next = (Math.floor(now / CHECK_EVERY) + 1) * CHECK_EVERY;
    unschedule(this);
    schedule(this, queueOf(this.#clock, now), now, next, CHECK_EVERY);
  }
}
