import { type Clock, nowOn, wallNow } from '../clock/clock';
import { schedule, type Task, unschedule } from '../scheduler/scheduler';
import { queueOf } from '../scheduler/timer-queue';
import { type Watched, type ClockWatcher, watcherOf } from './clock-watcher';

/** Up to this many displays on a clock, each steps exactly on time. */
const FEW = 16;
/** When there are more, a step may wait for others by a tenth of its length, and at most this. */
const LONGEST_STEP_WAIT = 100;

/**
 * An alarm for a time of day, or for a monotonic time. It calls `look` then, and also whenever the
 * time has been upset. So `look` reads the time, and either sets the alarm again or clears it. It is
 * told if a monotonic time has come, since some fake timers leave the clock standing.
 */
export class Alarm implements Watched {
  prev: Task['prev'];
  next: Task['next'];
  at = NaN;
  tolerance = 0;
  clockChanged = false;

  private readonly clock: Clock;
  private readonly callback: (due: boolean) => void;
  private time = NaN;
  private byWall = false;
  private watcher: ClockWatcher | undefined;

  constructor(clock: Clock, callback: (due: boolean) => void) {
    this.clock = clock;
    this.callback = callback;
  }

  /** An unchanged aim keeps its timer: one that another timer set is throttled in a hidden tab. */
  set(time: number, byWall = true, tolerance = 0): void {
    const unchanged = time === this.time && byWall === this.byWall && tolerance === this.tolerance;
    if (this.prev && unchanged) return;
    if (!Number.isFinite(time)) return this.clear();
    this.time = time;
    this.byWall = byWall;
    this.tolerance = tolerance;

    const now = nowOn(this.clock);
    const queue = queueOf(this.clock, now);
    const watcher = watcherOf(queue);
    const ahead = Math.max(0, time - (byWall ? wallNow(this.clock) : now));
    if (watcher !== this.watcher) this.clear();
    this.watcher = watcher;
    unschedule(this);
    schedule(this, queue, now, now + ahead, tolerance);
    watcher.add(this, ahead, byWall ? time : undefined);
  }

  /** Sets it for the next step of a display, whose steps are `every` ms long. */
  setStep(time: number, byWall: boolean, every: number, tolerance: number | undefined): void {
    const { steps } = this.watcher ?? watcherOf(queueOf(this.clock, nowOn(this.clock)));
    const usual = steps.size > FEW ? Math.min(every / 10, LONGEST_STEP_WAIT) : 0;
    this.set(time, byWall, Math.min(tolerance ?? usual, every));
    this.watcher?.steps.add(this);
  }

  clear(): void {
    unschedule(this);
    this.watcher?.delete(this);
    this.watcher = undefined;
  }

  ahead(): number {
    return this.time - (this.byWall ? wallNow(this.clock) : nowOn(this.clock));
  }

  onTimeout(): void {
    const { clockChanged, byWall } = this;
    this.clockChanged = false;
    // After a sleep, alarms with earlier times come first.
    if (byWall && !clockChanged) this.watcher!.noticeJump();
    if (this.watcher && !this.prev) this.callback(!byWall && !clockChanged);
  }
}
