import { deadline, type Deadline, type DeadlineOptions, type Until } from 'tickover';
import { drive, type MaybeAccessor, undriven } from './drive';
import { reactive } from './fields';
import { detached } from './reactivity';

/**
 * Calls `callback` once, at a time of day. An equal time in a new `Date` changes nothing.
 * The deadline's `status` and `count` are reactive.
 *
 * @example
 * createDeadline(signOut, () => session()?.expiresAt);
 */
export function createDeadline(
  callback: () => unknown,
  until: MaybeAccessor<Until>,
  options?: DeadlineOptions,
): Deadline {
  const engine = deadline(detached(callback), false, undriven(options));
  drive(engine, until, engine.setUntil);
  return reactive(engine);
}
