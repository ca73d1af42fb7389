import { stopwatch, type Stopwatch, type StopwatchOptions } from 'tickover';
import { type Kind, noCallback } from './binding';
import { useEngine } from './use-engine';
import { useSnapshot } from './use-snapshot';

/** The state of a stopwatch as of this render, and its controls, which never change. */
export interface StopwatchResult extends Omit<Stopwatch, 'elapsed' | 'setOptions'> {
  /** The ms passed, rounded down to the `every` option. */
  readonly elapsed: number;
}

const STOPWATCH: Kind<Stopwatch, true> = {
  create: (_callback, _enabled, options) => stopwatch(options),
  setInput: (engine, enabled) => engine.setEnabled(enabled),
};

/**
 * Counts up from 0, with a render on each step.
 *
 * @example
 * const { elapsed, start, pause } = useStopwatch({ every: 100, autoStart: false });
 */
export function useStopwatch(options?: StopwatchOptions): StopwatchResult {
  return useSnapshot(useEngine(STOPWATCH, noCallback, true, options), read);
}

const read = (engine: Stopwatch): StopwatchResult => ({ ...engine, elapsed: engine.elapsed() });
