import { type Stopwatch, StopwatchEngine, type StopwatchOptions } from 'tickover';
import { useEngine } from './use-engine';
import { useResult } from './use-result';

/** The state of a stopwatch as of this render, and its controls, which never change. */
export interface StopwatchResult extends Omit<Stopwatch, 'elapsed' | 'setOptions'> {
  /** The ms passed, rounded down to the `every` option. */
  readonly elapsed: number;
}

const METHODS = ['set'] as const;

/**
 * Counts up from 0, with a render on each step.
 *
 * @example
 * const { elapsed, start, pause } = useStopwatch({ every: 100, autoStart: false });
 */
export function useStopwatch(options?: StopwatchOptions): StopwatchResult {
  const engine = useEngine(() => new StopwatchEngine(options), 0, options);
  return useResult<StopwatchEngine, StopwatchResult>(
    engine,
    (it) => ({ elapsed: it.shown }),
    METHODS,
  );
}
