import type { Timer, TimerStatus } from 'tickover';
import { useSnapshot } from './use-snapshot';

/** What `useTimerState` returns. */
export interface TimerState {
  /** Whether it is running, paused, stopped or finished. */
  readonly status: TimerStatus;
  /** Calls since the start. */
  readonly count: number;
}

/**
 * The status and count of a timer, loop or deadline, with a render each time that they change.
 *
 * @example
 * const { status } = useTimerState(useInterval(nextSlide, 5000));
 */
export function useTimerState(timer: Pick<Timer, 'status' | 'count' | 'subscribe'>): TimerState {
  return useSnapshot(timer, read);
}

const read = ({ status, count }: TimerState): TimerState => ({ status, count });
