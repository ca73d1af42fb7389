/** A loop's phase, and the results of its runs. */
export interface LoopState<T> {
  /**
   * fresh → due → in flight → settled → waiting → due → ...
   * A run that is `'demanded'` is due, and starts even while the loop is paused.
   */
  readonly phase: 'fresh' | 'due' | 'demanded' | 'in flight' | 'settled' | 'waiting';
  /** Whether the pause in force is its schedule's, and not a call of `pause()`. */
  readonly pausedBySchedule: boolean;
  readonly count: number;
  readonly failures: number;
  readonly error: unknown;
  readonly data: T | undefined;
  readonly updatedAt: number | undefined;
  /** The data of an earlier key, to show until the first run for this one has ended. */
  readonly previousData?: T | undefined;
  /** On a `serverClock`: how far `updatedAt` has been corrected since it was read. */
  readonly shift?: (() => number) | undefined;
}

export type LoopEvent<T> =
  | { type: 'reset' | 'run' | 'interrupt' | 'schedule pauses' | 'clear schedule pause' }
  | { type: 'new key'; keepsData: boolean }
  | { type: 'enter'; phase: LoopState<T>['phase'] }
  | { type: 'succeed'; data: T; at: number; shift: LoopState<T>['shift'] }
  | { type: 'fail'; error: unknown };

export const FRESH: LoopState<never> = {
  phase: 'fresh',
  pausedBySchedule: false,
  count: 0,
  failures: 0,
  error: undefined,
  data: undefined,
  updatedAt: undefined,
};

/** Whether it has yet to get a result or a failure for its key. */
export const isLoading = ({ updatedAt, failures }: LoopState<unknown>): boolean =>
  updatedAt === undefined && !failures;

/** Every transition of a loop. */
export function transition<T>(state: LoopState<T>, event: LoopEvent<T>): LoopState<T> {
  switch (event.type) {
    case 'reset':
      return { ...FRESH, data: state.data, updatedAt: state.updatedAt, shift: state.shift };
    case 'new key': {
      const shown = isLoading(state) ? state.previousData : state.data;
      return { ...FRESH, phase: 'due', previousData: event.keepsData ? shown : undefined };
    }
    case 'enter':
      return { ...state, phase: event.phase };
    case 'run':
      return { ...state, phase: 'in flight', count: state.count + 1 };
    case 'interrupt':
      // The run is made again later, under the same number.
      return { ...state, phase: 'due', count: state.count - 1 };
    case 'succeed': {
      const { data, at: updatedAt, shift } = event;
      return { ...state, phase: 'settled', failures: 0, error: undefined, data, updatedAt, shift };
    }
    case 'fail':
      return { ...state, phase: 'settled', failures: state.failures + 1, error: event.error };
    case 'schedule pauses':
      return { ...state, phase: 'due', pausedBySchedule: true };
    case 'clear schedule pause':
      return { ...state, pausedBySchedule: false };
  }
}
