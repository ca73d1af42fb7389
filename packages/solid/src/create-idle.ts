import type { Accessor } from 'solid-js';
import {
  type Idle,
  IdleEngine,
  type IdleOptions as CoreOptions,
  type IdleState,
} from 'tickover/internal';
import { bindEngine, sourceOf } from './internal/bind-engine';
import type { Reactive } from './internal/options';
import { resultOf } from './internal/result';
import type { TimeoutSource } from './internal/source';

/** The controls, with accessors of whether the user is there. */
export interface IdleResult extends Omit<Idle, 'state'> {
  /** Whether the user is active, is being warned, or is idle. */
  readonly state: Accessor<IdleState>;
}

/** Options of `createIdle`. */
export type IdleOptions = Reactive<CoreOptions>;

/**
 * Notices when the user has done nothing for `ms`, sleep included. `state()`, `remaining()` and
 * `status` are reactive.
 *
 * @example
 * const { state, remaining, activate } = createIdle(900_000, { warnBefore: 60_000, onIdle: signOut });
 */
export function createIdle(ms: TimeoutSource, options?: IdleOptions): IdleResult {
  const user = bindEngine((fixed: CoreOptions) => new IdleEngine(fixed), sourceOf(ms), options);
  return resultOf(user, {
    state: user.field((it) => it.state),
    remaining: user.field((it) => it.remaining()),
  });
}
