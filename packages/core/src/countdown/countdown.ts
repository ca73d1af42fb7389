import type { TimelineEvent } from '../alarm/timeline';
import { type End, endAt } from '../alarm/timeline-engine';
import { check, toNumber } from '../check';
import { isDateObject, isTimestamp, type Until } from '../date/date';
import { floorTo } from '../date/step';
import { DEVELOPMENT } from '../development';
import { toDelay } from '../timer/delay';
import { expose } from '../timer/handle';
import type { Controls, Delay } from '../timer/types';
import { SteppedEngine, type DisplayOptions, type LiveDisplayOptions } from './stepped-engine';

/** What a countdown counts: a duration in ms, or the time until a date. */
export type CountdownLength = Delay | { readonly until: Until };

/** Time left, for display. */
export interface Countdown extends Controls {
  /** The ms left, rounded up to the `every` option. To show it in React, use `useCountdown`. */
  readonly remaining: () => number;
  /**
   * The fraction that has passed, from 0 to 1, not rounded. To a date, since its start. React
   * Compiler freezes a call that is made while rendering, so show it with `useTimerProgress(countdown)`.
   */
  readonly progress: () => number;
  /** Sets the ms left in this run. `stop()` and `restart()` return to the full length. */
  readonly set: (ms: number) => void;
  /** Changes the length. An equal one changes nothing, and another starts over. */
  readonly setLength: (length: CountdownLength) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: LiveDisplayOptions) => void;
}

/** Luxon's and Temporal's dates have an `until` too, which is a method. */
export const isUntil = (length: unknown): length is { until: unknown } =>
  'until' in Object(length) && !isDateObject(length);

const isDate = (length: unknown): boolean =>
  typeof length === 'object'
    ? isDateObject(length) || isTimestamp(length)
    : typeof length === 'string' && /^\s*(\d{4}-|\d{8}T)/.test(length);

export class CountdownEngine extends SteppedEngine<CountdownLength, DisplayOptions> {
  readonly handle = expose<Countdown>(
    this,
    [],
    ['set', 'setLength', 'setOptions'],
    ['remaining', 'progress'],
  );
  /** Whether its length is `{ until }`, with or without a date. */
  toADate = false;
  /** To a date: the ms that were left when it started. */
  private span: number | undefined;
  /** On a `serverClock`: how far the time of that start has been corrected since. */
  private startShift: (() => number) | undefined;

  /** The ms of a whole run. */
  get length(): number {
    if (!this.byWall) return this.timeline.target ?? 0;
    return this.span === undefined ? 0 : this.span - (this.startShift?.() ?? 0);
  }

  remaining(): number {
    return Math.abs(this.read());
  }

  /** What a countdown to a date would show at a given time, and otherwise `undefined`. Reads no clock. */
  shownAt(epochMs: number): number | undefined {
    if (!this.byWall) return undefined;
    return Math.abs(floorTo(Math.min(epochMs - this.timeline.target!, 0), this.every));
  }

  progress(): number {
    if (this.control === 'finished') return 1;
    const passed = this.length > 0 && 1 + this.position() / this.length;
    return Math.min(Math.max(passed || 0, 0), 1);
  }

  setLength(length: CountdownLength): void {
    this.setDelay(length);
  }

  toEnd(length: CountdownLength): End {
    if (isUntil(length)) return endAt(length.until);
    const advice = DEVELOPMENT ? '. To count down to a date, write { until: date }.' : '';
    check(!isDate(length), 'duration', length, advice);
    return { ms: toDelay(length, false), byWall: false };
  }

  override setInput(length: CountdownLength): void {
    super.setInput(length);
    if (length === false || this.toADate === isUntil(length)) return;
    this.toADate = !this.toADate;
    // From `null` to `{ until: null }`, or back, it is switched off anew.
    if (this.input == null) this.reset();
  }

  protected positionAt(ms: number): number {
    return 0 - toNumber(ms, 'time', -Infinity);
  }

  protected override act(): void {
    if (this.active && this.byWall && this.span === undefined) {
      this.span = -this.position();
      this.startShift = this.correction?.trackShift();
    }
    super.act();
  }

  protected override dispatch(event: TimelineEvent): void {
    super.dispatch(event);
    if (event.type === 'target' || event.type === 'rewind') this.span = undefined;
  }
}

/**
 * Counts down a duration, or to a date. Listeners are called on each step.
 *
 * @example
 * const resend = countdown(30_000, { onFinish: enableButton });
 * resend.subscribe(() => (label.textContent = formatClock(resend.remaining())));
 */
export function countdown(length: CountdownLength, options: DisplayOptions = {}): Countdown {
  return new CountdownEngine(options).launch(length, options).handle;
}
