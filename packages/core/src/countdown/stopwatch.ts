import type { End } from '../alarm/timeline-engine';
import { toFinite, toNumber } from '../check';
import { expose } from '../timer/handle';
import type { Controls, Delay } from '../timer/types';
import { SteppedEngine, type DisplayOptions, type LiveDisplayOptions } from './stepped-engine';

/** The options of a stopwatch that `setOptions` can change. */
export interface LiveStopwatchOptions extends LiveDisplayOptions {
  /** Finishes when this many ms have passed. Default: never. */
  limit?: number | undefined;
}

/** Options of a stopwatch. */
export interface StopwatchOptions extends DisplayOptions, LiveStopwatchOptions {}

/** Time passed, for display. */
export interface Stopwatch extends Controls {
  /** The ms passed, rounded down to the `every` option. To show it in React, use `useStopwatch`. */
  readonly elapsed: () => number;
  /** Sets the ms passed in this run. `stop()` and `restart()` return to 0. */
  readonly set: (ms: number) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: LiveStopwatchOptions) => void;
}

/** A timeline that counts down a duration of 0, and goes on past it to its limit. */
export class StopwatchEngine extends SteppedEngine<Delay, StopwatchOptions> {
  readonly handle = expose<Stopwatch>(this, [], ['set', 'setOptions'], ['elapsed']);

  elapsed(): number {
    return this.read();
  }

  toEnd(ms: Delay): End {
    return { ms, byWall: false };
  }

  override configure(options: StopwatchOptions): void {
    const end = toNumber(options.limit ?? Infinity, 'limit');
    super.configure(options);
    if (end !== this.timeline.end) this.dispatch({ type: 'limit', end });
  }

  protected positionAt(ms: number): number {
    return toFinite(ms, 'time', 0);
  }
}

/**
 * Counts up from 0. Listeners are called on each step.
 *
 * @example
 * const call = stopwatch();
 * call.subscribe(() => (label.textContent = formatClock(call.elapsed())));
 */
export function stopwatch(options: StopwatchOptions = {}): Stopwatch {
  return new StopwatchEngine(options).launch(0, options).handle;
}
