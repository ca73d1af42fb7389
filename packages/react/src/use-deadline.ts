import { type Deadline, DeadlineEngine, type DeadlineOptions, type Until } from 'tickover/internal';
import { useGuardedEngine } from './internal/use-engine';

/**
 * Calls the newest `callback` once, at a date, without rendering. An equal time in a new
 * `Date` changes nothing. Returns the same deadline in every render.
 *
 * @example
 * useDeadline(signOut, session?.expiresAt);
 */
export function useDeadline(
  callback: () => unknown,
  until: Until,
  options?: DeadlineOptions,
): Deadline {
  return useGuardedEngine((setup) => new DeadlineEngine(callback, setup), until, options, callback)
    .handle;
}
