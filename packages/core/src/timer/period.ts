import { type Clock, EPSILON, nowOn } from '../clock/clock';
import { schedule, type Task, unschedule } from '../scheduler/scheduler';
import { queueOf } from '../scheduler/timer-queue';
import { joinStartBatch } from './start-batch';
import type { LiveOptions } from './types';

type OnEnd = (now: number, missed: number) => void;

/**
 * The lower layer of a timer, and all its arithmetic: how much of the current period has passed,
 * and when it ends. It is either counting, with its end scheduled, or paused.
 */
export class Period implements Task {
  prev: Task['prev'];
  next: Task['next'];
  // Times that ticks write start as NaN, so that V8 boxes them once: starting at 0, each object
  // would be rebuilt at its first fraction.
  at = NaN;

  /** The length of the current period. */
  length = 0;
  readonly clock: Clock;
  readonly repeats: boolean;

  private readonly onEnd: OnEnd;
  private tolerance = 0;
  /** The length of later periods. */
  private delay = 0;
  /** Whether this is a `firstDelay`, which keeps its length. */
  private pinned = false;
  private counting = false;
  // While counting, the period began `laps` after `origin`, so that lateness never adds up.
  private origin = NaN;
  private laps = 0;
  /** The ms that had passed when it was paused: more than `length`, if its end was overdue. */
  private spent = 0;
  /** The fraction that an infinite period stands at. */
  private fraction = 0;

  constructor(clock: Clock, repeats: boolean, onEnd: OnEnd) {
    this.clock = clock;
    this.repeats = repeats;
    this.onEnd = onEnd;
  }

  elapsed(): number {
    return Math.min(this.passed(), this.length);
  }

  progress(): number {
    return this.length === Infinity ? this.fraction : this.elapsed() / this.length || 0;
  }

  remaining(): number {
    return this.length - this.elapsed();
  }

  /** Counts on from where it was paused. `justCalled` keeps calls at least a millisecond apart. */
  resume(justCalled?: boolean, known?: number): void {
    if (this.counting) return;
    const now = known ?? nowOn(this.clock);
    this.countFrom(now - this.spent, justCalled);
    this.schedule(now);
    if (!this.spent && queueOf(this.clock, now).native) joinStartBatch(this, now);
  }

  /** If it began between `first` and `last`, it counts from `last` instead. */
  beginWith(first: number, last: number): void {
    if (!this.prev || this.origin < first || this.origin >= last) return;
    unschedule(this);
    this.origin = last;
    this.schedule(nowOn(this.clock));
  }

  /** `skipped` counts that many ms more as passed. */
  pause(skipped = 0): void {
    this.spent = this.passed() + skipped;
    this.counting = false;
    unschedule(this);
  }

  /** Pauses at the start of a period. */
  reset(firstDelay?: number): void {
    this.pause();
    this.pinned = firstDelay !== undefined;
    this.length = firstDelay ?? this.delay;
    this.spent = this.fraction = 0;
  }

  /** Takes a new delay. If the current period changes with it, it pauses. */
  setDelay(ms: number, policy?: LiveOptions['onDelayChange']): void {
    const delay = (this.delay = Math.max(ms, 0));
    // An infinite period has no next tick to wait for.
    const waits = policy === 'next-tick' && this.length < Infinity;
    if (waits || this.pinned || delay === this.length) return;

    this.pause();
    if (policy === 'restart') this.spent = this.fraction = 0;
    this.fraction = this.progress();
    const scales = policy !== 'keep-elapsed' && delay < Infinity;
    // What is overdue belongs to the next period. Dropping it would be drift.
    const overdue = this.length && Math.max(0, this.spent - this.length);
    this.spent = scales ? this.fraction * delay + overdue : Math.min(this.spent, delay);
    this.length = delay;
  }

  /** Takes a new tolerance. If that is a change, it pauses. */
  setTolerance(tolerance: number | undefined): void {
    const ms = +(tolerance ?? 0);
    if (ms !== this.tolerance) this.pause();
    this.tolerance = ms;
  }

  onTimeout(now: number): void {
    let missed = 0;
    // The next period is scheduled first, so that the callback finds it under way.
    if (this.repeats) {
      this.pinned = false;
      if (this.length === this.delay) {
        this.laps++;
      } else {
        const end = this.start() + this.length;
        this.reset();
        this.countFrom(end, true);
      }
      missed = Math.floor((now - this.at + EPSILON) / Math.max(this.length, 1));
      this.laps += missed;
      this.schedule(now);
    }
    this.onEnd(now, missed);
  }

  private countFrom(start: number, justCalled?: boolean): void {
    this.counting = true;
    this.origin = start + (justCalled ? Math.max(0, 1 - this.length) : 0);
    this.laps = 0;
  }

  private passed(): number {
    return this.counting ? Math.max(0, nowOn(this.clock) - this.start()) : this.spent;
  }

  private start(): number {
    return this.origin + (this.laps && this.laps * Math.max(this.length, 1));
  }

  private schedule(now: number): void {
    const end = this.start() + this.length;
    if (end === Infinity) return;
    // A tolerance wider than an interval's period would cost it ticks.
    const widest = this.repeats ? Math.max(this.length, 1) : Infinity;
    schedule(this, queueOf(this.clock, now), now, end, Math.min(this.tolerance, widest));
  }
}
