import {
  type Deadline,
  DeadlineEngine,
  type DeadlineOptions as CoreOptions,
  type Until,
} from 'tickover/internal';
import { bindEnd } from './internal/bind-end';
import type { Reactive } from './internal/options';
import { detached } from './internal/reactivity';
import { resultOf } from './internal/result';
import type { MaybeAccessor } from './internal/source';

/** Options of `createDeadline`. */
export type DeadlineOptions = Reactive<CoreOptions>;

/**
 * Calls `callback` once, when a date is reached. An equal time in a new `Date` changes nothing.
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
  const create = (fixed: CoreOptions): DeadlineEngine =>
    new DeadlineEngine(detached(callback), fixed);
  return resultOf(bindEnd(create, until, options));
}
