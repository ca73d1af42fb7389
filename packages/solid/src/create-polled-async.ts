import type { Accessor } from 'solid-js';
import {
  type Fetcher,
  type LoopOptions,
  type Poll,
  PollEngine,
  type PollState,
} from 'tickover/internal';
import { bindLoop, type ScheduleSource } from './internal/bind-loop';
import { isReactiveKey, readKey, trackedFingerprint } from './internal/key';
import type { Reactive } from './internal/options';
import { detached } from './internal/reactivity';
import { resultOf } from './internal/result';

/** Options of `createPolledAsync`. */
export interface PolledAsyncOptions extends Reactive<LoopOptions> {
  /**
   * An accessor of what is being fetched, or a list with accessors in it. A change aborts, clears
   * `data` and runs now. Compared by structure.
   */
  key?: unknown;
  /** Keeps `data` through a new `key`, until the first run for that has ended. Default: `false`. */
  keepPrevious?: boolean | undefined;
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
  const key = options?.key;
  const poll = bindLoop(
    (fixed) => new PollEngine<T>(detached(fetcher), fixed),
    schedule,
    options,
    isReactiveKey(key) ? () => ({ fingerprint: trackedFingerprint(readKey(key)) }) : undefined,
  );
  return resultOf(poll, {
    data: poll.field((it) => it.data),
    error: poll.field((it) => it.state.error),
    isFetching: poll.field((it) => it.isFetching),
    isLoading: poll.field((it) => it.isLoading, false),
    failures: poll.field((it) => it.state.failures),
    updatedAt: poll.field((it) => it.updatedAt),
    nextAt: poll.field((it) => it.nextAt),
  });
}
