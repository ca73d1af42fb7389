import { type Deadline, DeadlineEngine, type DeadlineOptions, type Until } from 'tickover';
import { useEndEngine } from './use-end-engine';

/**
 * Calls the newest `callback` once, at a time of day, without rendering. An equal time in a new
 * `Date` changes nothing. Returns the same deadline for life.
 *
 * @example
 * useDeadline(signOut, session?.expiresAt);
 */
export function useDeadline(
  callback: () => unknown,
  until: Until,
  options?: DeadlineOptions,
): Deadline {
  return useEndEngine(() => new DeadlineEngine(callback, options), until, options, callback).handle;
}
