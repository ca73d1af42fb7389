import { baseOf, correctionOf, wallNow } from '../clock/clock';
import { hasWindow } from '../clock/host';
import { subscribedIf } from '../conditions/listen';
import { attempt } from '../scheduler/attempt';
import { launch } from '../timer/bindable';
import { isAlive } from '../timer/engine';
import { expose, type Readers } from '../timer/handle';
import { Runner } from './runner';
import type { Schedule } from './schedule';
import { onSleep } from './sleep-watcher';
import { isLoading, LoopPhase } from './state';
import type { Loop, LoopOptions, RunContext } from './types';

/** What each run of a poll is given. */
export interface PollContext<T> extends RunContext {
  /** The last good result. */
  readonly previous: T | undefined;
}

/**
 * Fetches one result of a poll. TypeScript cannot infer a result from a function that takes it too,
 * so `previous` is `unknown` until the type is named, as in `poll<Job>(...)`.
 */
export type Fetcher<T, Previous = T> = (run: PollContext<Previous>) => T | PromiseLike<T>;

/** The results of a poll. */
export interface PollState<T> {
  /** The last good result. A failure leaves it alone. */
  readonly data: T | undefined;
  /** What the last run failed with, or `undefined` after a success. */
  readonly error: unknown;
  /** Whether a run is in flight. */
  readonly isFetching: boolean;
  /** Whether it is switched on and has yet to get a result or a failure for its key. */
  readonly isLoading: boolean;
  /** Failures since the last success. */
  readonly failures: number;
  /** When `data` came, in epoch ms. */
  readonly updatedAt: number | undefined;
  /** When the next run starts, in epoch ms, or `undefined` while it is fetching, paused or over. */
  readonly nextAt: number | undefined;
}

/** A loop that keeps its latest result. */
export interface Poll<T> extends Loop<T>, PollState<T> {
  /** Abandons a run in flight and runs now, even if paused or finished. Nothing if stopped. */
  readonly refresh: () => void;
}

/** The ms by which two readings of the wall clock and the monotonic one may disagree. */
const ROUNDING = 2;

/** The values of a poll, besides its status. */
export const POLL_VALUES: Readers<PollEngine<unknown>, PollState<unknown> & { count: number }> = {
  count: (it) => it.count,
  data: (it) => it.data,
  error: (it) => it.state.error,
  isFetching: (it) => it.isFetching,
  isLoading: (it) => it.isLoading,
  failures: (it) => it.state.failures,
  updatedAt: (it) => it.updatedAt,
  nextAt: (it) => it.nextAt,
};

export class PollEngine<T> extends Runner<T, Poll<T>> {
  nextAt: number | undefined;
  #unwatchCorrection: (() => void) | undefined;
  #unwatchSleep: (() => void) | undefined;

  get data(): T | undefined {
    return this.isLoading ? this.state.previousData : this.state.data;
  }

  get isLoading(): boolean {
    return isAlive(this.status) && isLoading(this.state);
  }

  get updatedAt(): number | undefined {
    const { updatedAt, shift } = this.state;
    return shift ? updatedAt! + shift() : updatedAt;
  }

  override settle(): void {
    super.settle();
    const left =
      this.state.phase === LoopPhase.Waiting && this.status === 'running'
        ? this.wait.remaining()
        : Infinity;
    if (left === Infinity) return void (this.nextAt = undefined);
    const time = Math.round(wallNow(this.clock) + left);
    // It must not change with every render, as it would by rounding, or while its timer is late.
    const isKnown =
      this.nextAt !== undefined && (!left || Math.abs(time - this.nextAt) <= ROUNDING);
    if (!isKnown) this.nextAt = time;
  }

  protected override act(): void {
    // A correction moves `updatedAt`. That alone is no reason to ask the server, so it only watches.
    const showsTime = this.isMounted && (!!this.binding || isAlive(this.status));
    this.#unwatchCorrection = subscribedIf(showsTime, this.#unwatchCorrection, () =>
      correctionOf(this.clock)?.watch(() => this.sync()),
    );
    const waits = this.isMounted && this.isWaiting && hasWindow();
    this.#unwatchSleep = subscribedIf(waits, this.#unwatchSleep, () =>
      onSleep(this.clock, (ms) => this.#catchUp(ms)),
    );
    super.act();
  }

  protected override observed(): unknown[] {
    return [...super.observed(), this.updatedAt, this.nextAt];
  }

  protected createHandle(): Poll<T> {
    const methods = { ...this.methods(), refresh: () => this.refresh() };
    return expose(this as PollEngine<unknown>, methods, POLL_VALUES) as Poll<T>;
  }

  /** The wall clock, so that a sleep counts. */
  protected override timeAway(): number {
    return wallNow(baseOf(this.clock));
  }

  protected reportFailure(error: unknown): void {
    attempt(() => this.options.onError?.(error), this.clock);
  }

  /** Timers stand still while the machine sleeps, but its data goes stale all the same. */
  #catchUp(slept: number): void {
    this.wait.pause(slept);
    if (this.wait.remaining()) this.sync();
    else this.enter(LoopPhase.Due);
  }
}

/**
 * Calls `fetcher` now, and again each time that it has settled and the schedule's wait has passed.
 * Requests never overlap, and a late answer never replaces a newer one.
 *
 * @example
 * const job = poll(() => fetchJob(id), ({ data }) => (data?.done ? null : 2000));
 * job.subscribe(() => render(job.data));
 */
export function poll<T extends Previous, Previous = T>(
  fetcher: Fetcher<T, Previous>,
  schedule: Schedule<T>,
  options: LoopOptions = {},
): Poll<T> {
  return launch(new PollEngine<T>(fetcher, options), schedule, options).handle;
}
