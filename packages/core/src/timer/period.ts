import { type Clock, DUST } from '../clock/clock';
import { schedule, type Task, unschedule } from '../scheduler/scheduler';
import type { LiveOptions } from './types';

type OnEnd = (now: number, missed: number) => void;

/**
 * A timer's arithmetic: how much of the current period has passed, and when it ends.
 * It is either counting, with its end scheduled, or frozen.
 */
export class Period implements Task {
  prev: Task['prev'];
  next: Task['next'];
  // Times that ticks write start as NaN, so that V8 boxes them once: starting at 0, each object
  // would be rebuilt at its first fraction. Other numbers start unset, which spares them the box.
  at = NaN;

  /** The length of the current period. */
  length = 0;
  tolerance = 0;
  readonly clock: Clock;
  readonly repeats: boolean;

  readonly #onEnd: OnEnd;
  readonly #owner: object;
  /** The length of later periods. */
  #delay = 0;
  /** Whether this is a `firstDelay`, which keeps its length. */
  #pinned = false;
  #counting = false;
  // While counting, the period began `laps` after `origin`, so that lateness never adds up.
  #origin = NaN;
  #laps = 0;
  /** The ms that had passed when it froze: more than `length`, if its end was overdue. */
  #spent: number;
  /** The fraction that an infinite period stands at. */
  #fraction: number;

  /** `owner` is the `this` of `onEnd`, which spares each timer a bound function. */
  constructor(clock: Clock, repeats: boolean, onEnd: OnEnd, owner: object) {
    this.clock = clock;
    this.repeats = repeats;
    this.#onEnd = onEnd;
    this.#owner = owner;
    this.#spent = this.#fraction = 0;
  }

  elapsed(): number {
    return Math.min(this.#passed(), this.length);
  }

  progress(): number {
    return this.length === Infinity ? this.#fraction : this.elapsed() / this.length || 0;
  }

  /** Counts on from where it froze. `justCalled` keeps calls at least a millisecond apart. */
  resume(justCalled: boolean, known?: number): void {
    if (this.#counting) return;
    const now = known ?? this.clock.now();
    this.#countFrom(now - this.#spent, justCalled);
    this.#schedule(now);
  }

  pause(): void {
    this.#spent = this.#passed();
    this.#counting = false;
    unschedule(this);
  }

  /** Freezes at the start of a period. */
  reset(firstDelay?: number): void {
    this.pause();
    this.#pinned = firstDelay !== undefined;
    this.length = firstDelay ?? this.#delay;
    this.#spent = this.#fraction = 0;
  }

  /** Takes a new delay. If the current period changes with it, it freezes. */
  setDelay(delay: number, policy: LiveOptions['onDelayChange']): void {
    this.#delay = delay;
    // An infinite period has no next tick to wait for.
    const waits = policy === 'next-tick' && this.length < Infinity;
    if (waits || this.#pinned || delay === this.length) return;

    this.pause();
    if (policy === 'restart') this.#spent = this.#fraction = 0;
    this.#fraction = this.progress();
    const scales = policy !== 'keep-elapsed' && delay < Infinity;
    // What is overdue belongs to the next period. Dropping it would be drift.
    const overdue = this.length && Math.max(0, this.#spent - this.length);
    this.#spent = scales ? this.#fraction * delay + overdue : Math.min(this.#spent, delay);
    this.length = delay;
  }

  ring(now: number): void {
    let missed = 0;
    // The next period is scheduled first, so that the callback finds it under way.
    if (this.repeats) {
      this.#pinned = false;
      if (this.length === this.#delay) {
        this.#laps++;
      } else {
        const end = this.#start() + this.length;
        this.reset();
        this.#countFrom(end, true);
      }
      missed = Math.floor((now - this.at + DUST) / Math.max(this.length, 1));
      this.#laps += missed;
      this.#schedule(now);
    }
    this.#onEnd.call(this.#owner, now, missed);
  }

  #countFrom(start: number, justCalled: boolean): void {
    this.#counting = true;
    this.#origin = start + (justCalled ? Math.max(0, 1 - this.length) : 0);
    this.#laps = 0;
  }

  #passed(): number {
    return this.#counting ? Math.max(0, this.clock.now() - this.#start()) : this.#spent;
  }

  #start(): number {
    return this.#origin + (this.#laps && this.#laps * Math.max(this.length, 1));
  }

  #schedule(now: number): void {
    const end = this.#start() + this.length;
    if (end === Infinity) return;
    // Tolerant timers meet on multiples of their tolerance. A grid wider than an interval's period
    // would cost it ticks.
    const widest = this.repeats ? Math.max(this.length, 1) : Infinity;
    const grid = Math.floor(Math.min(this.tolerance, widest));
    this.at = grid ? Math.ceil((end - DUST) / grid) * grid : end;
    schedule(this, this.clock, now, grid > 0);
  }
}
