import { useMemo } from 'react';
import {
  type Fetcher,
  fingerprint,
  type LoopOptions,
  type Poll,
  POLL_VALUES,
  PollEngine,
  type Schedule,
  valuesOf,
} from 'tickover/internal';
import { HookBinding } from './internal/hook-binding';
import { type ResultKind, useResult } from './internal/use-result';

/** Options of `usePolledAsync`. */
export interface PolledAsyncOptions extends LoopOptions {
  /** What is being fetched. A change aborts, clears `data` and runs now. Compared by structure. */
  key?: unknown;
  /** Keeps `data` through a new `key`, until the first run for that has ended. Default: `false`. */
  keepPrevious?: boolean | undefined;
}

/** The state of a poll as of this render, and its controls, which never change. */
export type PolledAsync<T> = Omit<Poll<T>, 'setOptions'>;

const POLL: ResultKind<PollEngine<unknown>, PolledAsync<unknown>> = {
  Binding: HookBinding,
  create: (options, fetcher) => new PollEngine(fetcher, options),
  methods: (it) => ({
    fire: () => it.fire(),
    refresh: () => it.refresh(),
    setDelay: (schedule) => it.setDelay(schedule),
  }),
  values: (it) => valuesOf(it, POLL_VALUES),
};

/**
 * Polls the newest `fetcher` from mount. Requests never overlap, and a late answer is never shown.
 *
 * @example
 * const { data, error } = usePolledAsync(({ signal }) => getJob(id, signal), 2000, { key: id });
 */
export function usePolledAsync<T extends Previous, Previous = T>(
  fetcher: Fetcher<T, Previous>,
  schedule: Schedule<T>,
  options?: PolledAsyncOptions,
): PolledAsync<T> {
  const key = fingerprint(options?.key);
  const keyed = useMemo(() => ({ ...options, fingerprint: key }), [options, key]);
  return useResult(POLL, schedule, keyed, fetcher) as PolledAsync<T>;
}
