/** Fresh → Due → InFlight → Settled → Waiting → Due → ... */
export const enum LoopPhase {
  Fresh,
  Due,
  /** Due, and to start even while the loop is paused. */
  Demanded,
  InFlight,
  Settled,
  Waiting,
}

/** A loop's phase, and the results of its runs. */
export interface LoopState<T> {
  readonly phase: LoopPhase;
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

export const enum LoopChange {
  Reset,
  NewKey,
  Enter,
  Run,
  Interrupt,
  Succeed,
  Fail,
  SchedulePauses,
  ClearSchedulePause,
}

export type LoopEvent<T> =
  | {
      type:
        | LoopChange.Reset
        | LoopChange.Run
        | LoopChange.Interrupt
        | LoopChange.SchedulePauses
        | LoopChange.ClearSchedulePause;
    }
  | { type: LoopChange.NewKey; keepsData: boolean }
  | { type: LoopChange.Enter; phase: LoopPhase }
  | { type: LoopChange.Succeed; data: T; at: number; shift: LoopState<T>['shift'] }
  | { type: LoopChange.Fail; error: unknown };

export const FRESH: LoopState<never> = {
  phase: LoopPhase.Fresh,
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
    case LoopChange.Reset:
      return { ...FRESH, data: state.data, updatedAt: state.updatedAt, shift: state.shift };
    case LoopChange.NewKey: {
      const shown = isLoading(state) ? state.previousData : state.data;
      return { ...FRESH, phase: LoopPhase.Due, previousData: event.keepsData ? shown : undefined };
    }
    case LoopChange.Enter:
      return { ...state, phase: event.phase };
    case LoopChange.Run:
      return { ...state, phase: LoopPhase.InFlight, count: state.count + 1 };
    case LoopChange.Interrupt:
      // The run is made again later, under the same number.
      return { ...state, phase: LoopPhase.Due, count: state.count - 1 };
    case LoopChange.Succeed: {
      const { data, at: updatedAt, shift } = event;
      return {
        ...state,
        phase: LoopPhase.Settled,
        failures: 0,
        error: undefined,
        data,
        updatedAt,
        shift,
      };
    }
    case LoopChange.Fail:
      return {
        ...state,
        phase: LoopPhase.Settled,
        failures: state.failures + 1,
        error: event.error,
      };
    case LoopChange.SchedulePauses:
      return { ...state, phase: LoopPhase.Due, pausedBySchedule: true };
    case LoopChange.ClearSchedulePause:
      return { ...state, pausedBySchedule: false };
  }
}
