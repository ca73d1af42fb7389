import { wallNow } from '../clock/clock';
import { attempt } from '../timer/attempt';
import { extend } from '../timer/facade';
import type { Loop, LoopOptions, RunContext } from './loop';
import { createRunner } from './runner';
import type { Schedule } from './schedule';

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

/** What a poll has found out. */
export interface PollState<T> {
  /** The last good result. A failure leaves it alone. */
  readonly data: T | undefined;
  /** What the last run failed with, or `undefined` after a success. */
  readonly error: unknown;
  /** Whether a run is in flight. */
  readonly isFetching: boolean;
  /** Failures since the last success. */
  readonly failures: number;
  /** When `data` came, in epoch ms. */
  readonly updatedAt: number | undefined;
}

/** A loop that keeps its latest result. */
export interface Poll<T> extends Loop<T>, PollState<T> {
  /** Abandons a run in flight and runs now, even if paused or finished. Nothing if stopped. */
  readonly refresh: () => void;
  /** @internal For adapters: sets the schedule. A new key also forgets every result, and runs. */
  readonly setTarget: (key: unknown, schedule: Schedule<T>) => void;
  /** @internal For adapters: whether the results belong to this key. */
  readonly hasKey: (key: unknown) => boolean;
}

/**
 * Calls `fetcher` now, and again each time that it has settled and the schedule's wait has passed.
 * Requests never overlap, and a late answer never replaces a newer one.
 *
 * @example
 * const job = poll(fetchJob, ({ data }) => (data?.done ? null : 2000));
 * job.subscribe(() => render(job.data));
 */
export function poll<T extends Previous, Previous = T>(
  fetcher: Fetcher<T, Previous>,
  schedule: Schedule<T>,
  options: LoopOptions = {},
): Poll<T> {
  const { clock } = options;
  const { loop, results, rerun } = createRunner<T>(
    fetcher,
    schedule,
    options,
    (failed, outcome, onError) => {
      results.error = failed ? outcome : undefined;
      if (failed) attempt(() => onError?.(outcome), clock);
      else results.updatedAt = wallNow(clock);
    },
  );

  let target: { key: unknown } | undefined;
  const hasKey = (key: unknown): boolean => !target || Object.is(target.key, comparable(key));

  const whole = extend(loop, {
    get data() {
      return results.data;
    },
    get error() {
      return results.error;
    },
    get isFetching() {
      return results.isFetching;
    },
    get failures() {
      return results.failures;
    },
    get updatedAt() {
      return results.updatedAt;
    },
    refresh: () => rerun(true),
    hasKey,
    setTarget(key: unknown, next: Schedule<T>): void {
      const changed = !hasKey(key);
      target = { key: comparable(key) };
      if (changed) {
        // Held back meanwhile, so that a key and a schedule that change together make one run.
        loop.setDelay(false);
        results.data = results.error = results.updatedAt = undefined;
        results.count = results.failures = 0;
        rerun(false);
      }
      loop.setDelay(next);
    },
  });
  if (!options.awaitMount) loop.setMounted(true);
  return whole;
}

/** An inline array or object is a new one each time. */
const comparable = (key: unknown): unknown => (typeof key === 'object' ? JSON.stringify(key) : key);
