import { type Stopwatch, StopwatchEngine, type StopwatchOptions } from 'tickover';
import { HookBinding } from './hook-binding';
import { controlsOf, type ResultKind, useResult } from './use-result';

/** The state of a stopwatch as of this render, and its controls, which never change. */
export interface StopwatchResult extends Omit<Stopwatch, 'elapsed' | 'setOptions'> {
  /** The ms passed, rounded down to the `every` option. */
  readonly elapsed: number;
}

const STOPWATCH: ResultKind<StopwatchEngine, StopwatchResult> = {
  Binding: HookBinding,
  methods: (it) => ({ ...controlsOf(it), set: it.handle.set }),
};

/**
 * Counts up from 0, with a render on each step.
 *
 * @example
 * const { elapsed, start, pause } = useStopwatch({ every: 100, autoStart: false });
 */
export function useStopwatch(options?: StopwatchOptions): StopwatchResult {
  return useResult(
    STOPWATCH,
    (setup) => new StopwatchEngine(setup),
    ({ status, label, shown }) => ({ status, label, elapsed: shown }),
    0,
    options,
  );
}
