import type { Accessor } from 'solid-js';
import { type Fetcher, type LoopOptions, poll, type Poll, type PollState } from 'tickover';
import { undriven } from './drive';
import { field, reactive } from './fields';
import { detached } from './reactivity';
import { driveLoop, type ScheduleSource } from './schedule';

/** Options of `createPolledAsync`. */
export interface PolledAsyncOptions extends LoopOptions {
  /** An accessor of what is being fetched. A change aborts, clears `data` and runs now. */
  key?: unknown;
}

/** A poll whose results are accessors, and whose `status` and `count` are reactive. */
export type PolledAsync<T> = Omit<Poll<T>, keyof PollState<T>> & {
  readonly [Name in keyof PollState<T>]: Accessor<PollState<T>[Name]>;
};

/**
 * Polls `fetcher`, which runs untracked. Requests never overlap, and a late answer is never shown.
 *
 * @example
 * const job = createPolledAsync(({ signal }) => getJob(id(), signal), 2000, { key: id });
 */
export function createPolledAsync<T extends Previous, Previous = T>(
  fetcher: Fetcher<T, Previous>,
  schedule: ScheduleSource<T>,
  options?: PolledAsyncOptions,
): PolledAsync<T> {
  const engine = poll<T>(detached(fetcher), false, undriven(options));
  driveLoop(engine, schedule, options?.key, engine.setTarget);
  return reactive(engine, {
    data: field(engine, () => engine.data),
    error: field(engine, () => engine.error),
    isFetching: field(engine, () => engine.isFetching),
    failures: field(engine, () => engine.failures),
    updatedAt: field(engine, () => engine.updatedAt),
  });
}
