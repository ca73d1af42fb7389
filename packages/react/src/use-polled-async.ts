import { useMemo } from 'react';
import {
  type Fetcher,
  fingerprint,
  type LoopOptions,
  type Poll,
  PollEngine,
  type Schedule,
} from 'tickover';
import { useEngine } from './use-engine';
import { useResult } from './use-result';

/** Options of `usePolledAsync`. */
export interface PolledAsyncOptions extends LoopOptions {
  /** What is being fetched. A change aborts, clears `data` and runs now. Compared by structure. */
  key?: unknown;
}

/** The state of a poll as of this render, and its controls, which never change. */
export type PolledAsync<T> = Omit<Poll<T>, 'setOptions'>;

const METHODS = ['fire', 'refresh', 'setDelay'] as const;

function valuesOf<T>(poll: PollEngine<T>): Partial<PolledAsync<T>> {
  const { count, data, error, isFetching, isLoading, failures, updatedAt } = poll;
  return { count, data, error, isFetching, isLoading, failures, updatedAt };
}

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
  const engine = useEngine(() => new PollEngine<T>(fetcher, options), schedule, keyed, fetcher);
  return useResult<PollEngine<T>, PolledAsync<T>>(engine, valuesOf, METHODS);
}
