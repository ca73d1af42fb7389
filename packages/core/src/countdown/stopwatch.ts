import {
  Display,
  type DisplayOptions,
  type LiveDisplayOptions,
  type Scale,
} from '../alarm/display';
import { TimelineChange } from '../alarm/timeline';
import { type End, endAt, TimelineEngine } from '../alarm/timeline-engine';
import { toFinite, toNumber } from '../check';
import type { Until } from '../date/date';
import { launch, noCallback } from '../timer/bindable';
import { expose } from '../timer/handle';
import type { Controls, Delay } from '../timer/types';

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

/** Before its date it shows 0, and has no steps. */
const TIME_PASSED: Scale = {
  first: 0,
  valueAt: (position) => Math.max(position, 0),
  positionAt: (ms) => toFinite(ms, 'time', 0),
};

export class StopwatchEngine extends TimelineEngine<Start, StopwatchOptions, Stopwatch> {
  readonly takesKey = true;
  override display = new Display(TIME_PASSED, this.clock, () => this.onAlarm());

  constructor(options?: StopwatchOptions) {
    super(noCallback, options);
  }

  elapsed(): number {
    return this.display.value(this);
  }

  exact(): number {
    return this.display.exact(this);
  }

  /** The methods that a hook's result has too. */
  methods(): Pick<Stopwatch, 'set' | 'add' | 'exact'> {
    return {
      set: (ms) => this.set(ms),
      add: (ms) => this.add(ms),
      exact: () => this.current().exact(),
    };
  }

  add(ms: number): void {
    // Not `exact()`, which hides what a paused one has been given beyond its limit.
    const by = Math.max(toFinite(ms, 'time'), -TIME_PASSED.valueAt(this.position()));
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

  protected createHandle(): Stopwatch {
    return expose(this, {
      ...this.methods(),
      elapsed: () => this.current().elapsed(),
      setOptions: (changes: LiveStopwatchOptions) => this.setOptions(changes),
    });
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
  return launch(new StopwatchEngine(options), startOf(options), options).handle;
}
