/*
 * Host timers know nothing of the time of day. It can jump, when someone sets the clock or the
 * machine sleeps, and a browser can stop its timers while time goes on. So each alarm has one plain
 * timer, and one watcher for each clock looks for such upsets: once a second while some alarm is
 * further off than that, and whenever the page is shown. It touches the alarms only if it finds one.
 */
import { nowOn, wallNow } from '../clock/clock';
import { runTask, schedule, type Task, unschedule } from '../scheduler/scheduler';
import { isReplaced, type TimerQueue, queueOf } from '../scheduler/timer-queue';
import { sharedBy } from '../shared';

/** An alarm, as its watcher sees it. */
export interface Watched extends Task {
  /** The ms until its time. */
  ahead(): number;
  tolerance: number;
  /** Set by the watcher, which rings it to say that the time has been upset. */
  clockChanged: boolean;
}

const CHECK_EVERY = 1000;
/** The least change, in ms, that counts as a jump. Browsers blur their clocks by up to this much. */
const JUMP = 100;

const watchers = new WeakMap<TimerQueue, ClockWatcher>();

export const watcherOf = (queue: TimerQueue): ClockWatcher =>
  sharedBy(queue, watchers, () => new ClockWatcher(queue));

export class ClockWatcher implements Task {
  prev: Task['prev'];
  at = NaN;
  /** The alarms for the steps of displays. */
  readonly steps = new Set<Watched>();

  private readonly queue: TimerQueue;
  private readonly alarms = new Set<Watched>();
  /** The alarms that a jump could make over a second late. */
  private readonly distant = new Set<Watched>();
  /** The time of day less the monotonic time, when the alarms were aimed. */
  private skew = 0;
  /** No distant alarm is overdue before this time of day. */
  private earliest = Infinity;

  constructor(queue: TimerQueue) {
    this.queue = queue;
  }

  /** Adds an alarm, or notes its new aim. `wallTime` is that, if it is a time of day. */
  add(alarm: Watched, ahead: number, wallTime: number | undefined): void {
    if (!this.alarms.size) {
      this.skew = this.readSkew();
      globalThis.document?.addEventListener?.('visibilitychange', this.onPageChange);
    }
    this.alarms.add(alarm);
    if (wallTime === undefined || ahead <= CHECK_EVERY) return this.dropDistant(alarm);

    this.distant.add(alarm);
    this.earliest = Math.min(this.earliest, wallTime + alarm.tolerance);
    // A test runner may have cleared the pending check.
    if (!this.prev || !this.queue.native) this.scheduleCheck(nowOn(this.queue.clock));
  }

  delete(alarm: Watched): void {
    this.steps.delete(alarm);
    this.dropDistant(alarm);
    if (!this.alarms.delete(alarm) || this.alarms.size) return;
    globalThis.document?.removeEventListener?.('visibilitychange', this.onPageChange);
  }

  onTimeout(now: number): void {
    this.scheduleCheck(now);
    this.noticeJump();
    // A server's timers never stop, and one request's timer is not to stand in for another's.
    if (this.queue.server || wallNow(this.queue.clock) < this.earliest) return;

    const overdue: Watched[] = [];
    this.earliest = Infinity;
    for (const alarm of this.distant) {
      const left = alarm.ahead() + alarm.tolerance;
      if (left <= 0) overdue.push(alarm);
      else this.earliest = Math.min(this.earliest, wallNow(this.queue.clock) + left);
    }
    this.rearm(overdue);
  }

  noticeJump(): void {
    const skew = this.readSkew();
    if (Math.abs(skew - this.skew) <= JUMP) return;
    this.skew = skew;
    this.rearm(this.alarms);
  }

  private readonly onPageChange = (): void => {
    // What was left running under fake timers that are gone stays dead.
    if (this.queue.native || !isReplaced(this.queue)) this.rearm(this.alarms);
  };

  /** Has each alarm look at the time, in the order of their times. */
  private rearm(alarms: Iterable<Watched>): void {
    const { clock } = this.queue;
    const queue = Array.from(alarms, (alarm) => ({ alarm, ahead: alarm.ahead() }));
    for (const { alarm } of queue.sort((a, b) => a.ahead - b.ahead)) {
      if (!this.alarms.has(alarm)) continue;
      alarm.clockChanged = true;
      runTask(alarm, nowOn(clock), clock);
    }
  }

  private dropDistant(alarm: Watched): void {
    if (this.distant.delete(alarm) && !this.distant.size) unschedule(this);
  }

  private scheduleCheck(now: number): void {
    const next = (Math.floor(now / CHECK_EVERY) + 1) * CHECK_EVERY;
    unschedule(this);
    schedule(this, queueOf(this.queue.clock, now), now, next, CHECK_EVERY);
  }

  private readSkew(): number {
    return wallNow(this.queue.clock) - nowOn(this.queue.clock);
  }
}
