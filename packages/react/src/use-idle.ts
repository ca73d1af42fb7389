import { type Delay, type Idle, IdleEngine, type IdleOptions } from 'tickover/internal';
import { HookBinding } from './internal/hook-binding';
import { type ResultKind, useResult } from './internal/use-result';

/** Whether the user is there as of this render, and the controls, which never change. */
export interface IdleResult extends Omit<Idle, 'remaining'> {
  /** The ms left of the warning, rounded up to seconds: all of it while active, and 0 once idle. */
  readonly remaining: number;
}

const IDLE: ResultKind<IdleEngine, IdleResult> = {
  Binding: HookBinding,
  create: (options) => new IdleEngine(options),
  methods: (it) => it.methods(),
  values: (it) => ({
    status: it.status,
    label: it.options.label,
    state: it.state,
    remaining: it.remaining(),
  }),
};

/**
 * Notices when the user has done nothing for `ms`, sleep included. It renders when the state
 * changes and each second of the warning, and never for an event.
 *
 * @example
 * const { state, remaining, activate } = useIdle(900_000, { warnBefore: 60_000, onIdle: signOut });
 */
export function useIdle(ms: Delay, options?: IdleOptions): IdleResult {
  return useResult(IDLE, ms, options);
}
