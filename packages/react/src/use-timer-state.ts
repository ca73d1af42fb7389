import { useMemo } from 'react';
import {
  asOnServer,
  asShown,
  type Debounced,
  type Engine,
  engineBehind,
  sameFields,
  type Timer,
  type TimerStatus,
} from 'tickover/internal';
import { Moment, useLive } from './internal/use-live';

/** What `useTimerState` returns. */
export interface TimerState {
  /** Whether it is running, paused, stopped or finished. */
  readonly status: TimerStatus;
  /** Calls since the start. */
  readonly count: number;
}

type Counting = Pick<Timer, 'status' | 'subscribe'> & { readonly count?: number };
type Paced = Pick<Debounced<never>, 'cancel' | 'pending'>;
type State = TimerState & { readonly pending: boolean };

/** A component that is hidden is most likely hidden with its timer, and is shown with it. */
const asAt = <Read extends Engine>(moment: Moment, engine: Read): Read =>
  moment === Moment.Server
    ? asOnServer(engine)
    : moment === Moment.Unwatched
      ? asShown(engine)
      : engine;

/**
 * Whether a debounced or throttled function has a call waiting, with a render each time that changes.
 *
 * @example
 * const { pending } = useTimerState(useDebouncedCallback(search, 300));
 */
export function useTimerState(paced: Pick<Debounced<never>, 'cancel' | 'pending'>): {
  readonly pending: boolean;
};
/**
 * The status and count of a timer, loop or deadline, with a render each time that they change.
 *
 * @example
 * const { status } = useTimerState(useInterval(nextSlide, 5000));
 */
export function useTimerState(timer: Pick<Timer, 'status' | 'count' | 'subscribe'>): TimerState;
/**
 * The status of what has no count, such as a frame loop, with a render each time that it changes.
 *
 * @example
 * const { status } = useTimerState(useFrameLoop(moveBall));
 */
export function useTimerState(
  controls: Pick<Timer, 'status' | 'subscribe'>,
): Pick<TimerState, 'status'>;
export function useTimerState(held: Counting | Paced): Partial<State> {
  const isPaced = !('subscribe' in held);
  const engine = engineBehind<Engine & State>(isPaced ? { subscribe: held.cancel } : held);
  // Anything else with these members will do, such as a stand-in in a test.
  const standIn = useMemo(
    () => ('subscribe' in held ? { watch: (tell: () => void) => held.subscribe(tell) } : undefined),
    [held],
  );
  function read(moment: Moment): Partial<State> {
    const state = engine && asAt(moment, engine.current());
    if (isPaced) return { pending: state ? state.pending : held.pending() };
    const { status, count } = state ?? held;
    return { status, count: count! };
  }
  return useLive(engine ?? standIn, read, sameFields);
}
