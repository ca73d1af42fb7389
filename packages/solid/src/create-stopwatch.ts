import { stopwatch, type Stopwatch, type StopwatchOptions } from 'tickover';
import { drive, undriven } from './drive';
import { field, reactive } from './fields';

/**
 * Counts up from 0. Its `elapsed` and `status` are reactive.
 *
 * @example
 * const { elapsed, start, pause } = createStopwatch({ every: 100, autoStart: false });
 */
export function createStopwatch(options?: StopwatchOptions): Stopwatch {
  const engine = stopwatch(undriven(options));
  drive(engine, true, engine.setEnabled);
  return reactive(engine, { elapsed: field(engine, engine.elapsed) });
}
