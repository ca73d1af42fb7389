import type { Controls, LiveOptions, SetupOptions } from '../timer/types';
import type { Schedule } from './schedule';

/** What each run of a loop is given. */
export interface RunContext {
  /** Aborts when the run is abandoned. Pass it to `fetch`. */
  readonly signal: AbortSignal;
  /** The number of this run, from 1. */
  readonly count: number;
}

/** Options of a loop or a poll. */
export interface LoopOptions extends SetupOptions, LiveOptions {
  /** With `false`, it waits before the first run. Default: `true`. */
  immediate?: boolean | undefined;
  /** Aborts a run after this many ms, as a failure with a `TimeoutError`. */
  timeout?: number | undefined;
}

/** Async work that repeats and never overlaps. */
export interface Loop<T = unknown> extends Controls {
  /** Runs since the start, including the one in flight. */
  readonly count: number;
  /** Runs now. Does nothing if a run is in flight, or if stopped, finished or unmounted. */
  readonly fire: () => void;
  /** Changes the schedule. A number scales what is left of the wait; a list or function leaves it. */
  readonly setDelay: (schedule: Schedule<T>) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: LiveOptions & Pick<LoopOptions, 'timeout'>) => void;
}
