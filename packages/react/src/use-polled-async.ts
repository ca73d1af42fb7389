import { useMemo } from 'react';
import { type Fetcher, type LoopOptions, poll, type Poll, type Schedule } from 'tickover';
import type { Kind } from './binding';
import { useEngine } from './use-engine';
import { useSnapshot } from './use-snapshot';

/** Options of `usePolledAsync`. */
export interface PolledAsyncOptions extends LoopOptions {
  /** What is being fetched. A change aborts, clears `data` and runs now. Objects compare as JSON. */
  key?: unknown;
}

/** The state of a poll as of this render, and its controls, which never change. */
export type PolledAsync<T> = Omit<Poll<T>, 'setOptions'>;

const POLL: Kind<Poll<unknown>, readonly [key: unknown, schedule: Schedule]> = {
  create: poll,
  setInput: (engine, target) => (target ? engine.setTarget(...target) : engine.setDelay(false)),
};

const NOTHING_YET = { data: undefined, error: undefined, updatedAt: undefined, failures: 0 };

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
  const key = options?.key;
  const target = useMemo(() => [key, schedule as Schedule] as const, [key, schedule]);
  const engine = useEngine(POLL, fetcher, target, options) as Poll<T>;
  const snapshot = useSnapshot(engine, copy);
  // The render that brings a new key comes before the poll has heard of it.
  return engine.hasKey(key) ? snapshot : { ...snapshot, ...NOTHING_YET };
}

const copy = <T>(engine: Poll<T>): Poll<T> => ({ ...engine });
