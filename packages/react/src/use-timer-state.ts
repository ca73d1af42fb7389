import { useMemo } from 'react';
import {
  asOnServer,
  asShown,
  type Engine,
  engineBehind,
  type Timer,
  type TimerStatus,
} from 'tickover';
import { type Moment, sameFields, useLive } from './use-live';

/** What `useTimerState` returns. */
export interface TimerState {
  /** Whether it is running, paused, stopped or finished. */
  readonly status: TimerStatus;
  /** Calls since the start. */
  readonly count: number;
}

/** A component that is hidden is most likely hidden with its timer, and is shown with it. */
const AS_AT: Record<Moment, typeof asShown> = {
  server: asOnServer,
  unwatched: asShown,
  watched: (engine) => engine,
};

/**
 * The status and count of a timer, loop or deadline, with a render each time that they change.
 *
 * @example
 * const { status } = useTimerState(useInterval(nextSlide, 5000));
 */
export function useTimerState(timer: Pick<Timer, 'status' | 'count' | 'subscribe'>): TimerState {
  const engine = engineBehind<Engine & TimerState>(timer);
  // Anything else with these members will do, such as a stand-in in a test.
  const other = useMemo(() => ({ watch: (tell: () => void) => timer.subscribe(tell) }), [timer]);
  function read(moment: Moment): TimerState {
    const { status, count } = engine ? AS_AT[moment](engine.current()) : timer;
    return { status, count };
  }
  return useLive(engine ?? other, read, sameFields);
}
