import { deadline, type Deadline, type DeadlineOptions, type Until } from 'tickover';
import type { Kind } from './binding';
import { useEngine } from './use-engine';

const DEADLINE: Kind<Deadline, Until> = {
  create: deadline,
  setInput: (engine, until) => engine.setUntil(until),
};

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
  return useEngine(DEADLINE, callback, until, options);
}
