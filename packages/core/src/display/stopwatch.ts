import { toFinite, toNumber } from '../check';
import { extend } from '../timer/facade';
import type { Controls, SetupOptions } from '../timer/types';
import { createDial, type LiveDisplayOptions } from './dial';

/** The options of a stopwatch that `setOptions` can change. */
export interface LiveStopwatchOptions extends LiveDisplayOptions {
  /** Finishes when this many ms have passed. Default: never. */
  limit?: number | undefined;
}

/** Options of a stopwatch. */
export interface StopwatchOptions extends SetupOptions, LiveStopwatchOptions {}

/** Time passed, for display. */
export interface Stopwatch extends Controls {
  /** The ms passed, rounded down to the `every` option. */
  readonly elapsed: () => number;
  /** Sets the ms passed in this run. `stop()` and `restart()` return to 0. */
  readonly set: (ms: number) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: LiveStopwatchOptions) => void;
  /** @internal For adapters: `false` holds it back, as a delay of `false` does. */
  readonly setEnabled: (enabled: boolean) => void;
}

/**
 * Counts up from 0. Listeners are told of each step.
 *
 * @example
 * const call = stopwatch();
 * call.subscribe(() => (label.textContent = formatClock(call.elapsed())));
 */
export function stopwatch(options: StopwatchOptions = {}): Stopwatch {
  const dial = createDial(() => {}, options);

  dial.setEnd(toLimit(options));
  dial.setLead(0);
  if (!options.awaitMount) dial.controls.setMounted(true);
  return extend(dial.controls, {
    elapsed: dial.read,
    set: (ms: number) => dial.move(toFinite(ms, 'time', 0)),
    setEnabled: (enabled: boolean) => dial.setLead(enabled && 0),
    setOptions(changes: LiveStopwatchOptions): void {
      const limit = toLimit(changes);
      dial.setOptions(changes);
      if ('limit' in changes) dial.setEnd(limit);
    },
  });
}

const toLimit = ({ limit }: LiveStopwatchOptions): number => toNumber(limit ?? Infinity, 'limit');
