import { TimelineChange } from '../alarm/timeline';
import { type End, endAt } from '../alarm/timeline-engine';
import { toFinite, toNumber } from '../check';
import type { Until } from '../date/date';
import { expose } from '../timer/handle';
import type { Controls, Delay } from '../timer/types';
import { type DisplayOptions, type LiveDisplayOptions, SteppedEngine } from './stepped-engine';

/** The options of a stopwatch that `setOptions` can change. */
export interface LiveStopwatchOptions extends LiveDisplayOptions {
  /** Finishes when this many ms have passed. Default: never. */
  limit?: number | undefined;
  /**
   * A date to count up from, so that sleep counts. It shows 0 before that date, and is off while this
   * is given but nullish.
   */
  since?: Until;
}

/** Options of a stopwatch. */
export interface StopwatchOptions extends DisplayOptions, LiveStopwatchOptions {}

/** Time passed, for display. */
export interface Stopwatch extends Controls {
  /** The ms passed, rounded down to the `every` option. To show it in React, use `useStopwatch`. */
  readonly elapsed: () => number;
  /** The ms passed as of this call, not rounded: for a lap. Call it in a handler, not in a render. */
  readonly exact: () => number;
  /** Adds exactly this many ms to the time passed. A negative number takes away, down to 0. */
  readonly add: (ms: number) => void;
  /** Sets the ms passed in this run. `stop()` and `restart()` return to 0. */
  readonly set: (ms: number) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: LiveStopwatchOptions) => void;
}

type Start = { since: Until } | Delay;

/** A stopwatch's input: its date, or else a duration of 0, which it counts down and goes on past. */
export const startOf = (options: LiveStopwatchOptions | undefined): Start =>
  options && 'since' in options ? { since: options.since } : 0;

export class StopwatchEngine extends SteppedEngine<Start, StopwatchOptions> {
  readonly handle = expose<Stopwatch>(this, [], ['set', 'add', 'setOptions'], ['elapsed', 'exact']);

  elapsed(): number {
    return this.valueAt(this.read());
  }

  exact(): number {
    return this.valueAt(Math.min(this.position(), this.timeline.end));
  }

  add(ms: number): void {
    // Not `exact()`, which hides what a paused one has been given beyond its limit.
    const by = Math.max(toFinite(ms, 'time'), -this.valueAt(this.position()));
    if (this.timeline.target === undefined) return;
    if (this.control === 'finished') {
      if (by < 0) this.set(this.exact() + by);
      return;
    }
    this.dispatch({ type: TimelineChange.Add, by });
    this.sync();
  }

  toEnd(start: Start): End {
    return start && typeof start === 'object' ? endAt(start.since) : { ms: start, byWall: false };
  }

  override setOptions(changes: Partial<StopwatchOptions>): void {
    const start = startOf(changes);
    // Checked first, so that an invalid date changes nothing.
    this.toEnd(start);
    super.setOptions(changes);
    if (start) this.setDelay(start);
  }

  override configure(options: StopwatchOptions): void {
    const end = toNumber(options.limit ?? Infinity, 'limit');
    super.configure(options);
    if (end !== this.timeline.end) this.dispatch({ type: TimelineChange.Limit, end });
  }

  protected namesDate(start: Start): boolean {
    return !!start;
  }

  protected positionAt(ms: number): number {
    return toFinite(ms, 'time', 0);
  }

  protected valueAt(position: number): number {
    return Math.max(position, 0);
  }

  /** Before its date it has no steps. */
  protected override read(): number {
    return Math.max(super.read(), 0);
  }
}

/**
 * Counts up from 0, or from the date `since`. Listeners are called on each step.
 *
 * @example
 * const call = stopwatch();
 * call.subscribe(() => (label.textContent = formatClock(call.elapsed())));
 */
export function stopwatch(options: StopwatchOptions = {}): Stopwatch {
  return new StopwatchEngine(options).launch(startOf(options), options).handle;
}
