import { type Delay, type Idle, IdleEngine, type IdleOptions } from 'tickover';
import { useEngine } from './use-engine';
import { useResult } from './use-result';

/** Whether the user is there as of this render, and the controls, which never change. */
export interface IdleResult extends Omit<Idle, 'remaining'> {
  /** The ms left of the warning, rounded up to seconds: all of it while active, and 0 once idle. */
  readonly remaining: number;
}

const METHODS = ['activate', 'lastActive'] as const;

function valuesOf(engine: IdleEngine, onServer: boolean): Partial<IdleResult> {
  const user = onServer ? engine.withoutLastActive() : engine;
  return { state: user.state, remaining: user.remaining() };
}

/**
 * Notices when the user has done nothing for `ms`, sleep included. It renders when the state
 * changes and each second of the warning, and never for an event.
 *
 * @example
 * const { state, remaining, activate } = useIdle(900_000, { warnBefore: 60_000, onIdle: signOut });
 */
export function useIdle(ms: Delay, options?: IdleOptions): IdleResult {
  return useResult<IdleEngine, IdleResult>(
    useEngine(() => new IdleEngine(options), ms, options),
    valuesOf,
    METHODS,
  );
}
