import { type Stopwatch, StopwatchEngine, type StopwatchOptions } from 'tickover';
import { bindEngine } from './bind-engine';
import type { Reactive } from './options';
import { resultOf } from './result';

/**
 * Counts up from 0. Its `elapsed` and `status` are reactive.
 *
 * @example
 * const { elapsed, start, pause } = createStopwatch({ every: 100, autoStart: false });
 */
export function createStopwatch(options?: Reactive<StopwatchOptions>): Stopwatch {
  const watch = bindEngine(
    (fixed: StopwatchOptions) => new StopwatchEngine(fixed),
    { value: 0 },
    options,
  );
  return resultOf(watch, { elapsed: watch.field((it) => it.shown) });
}
