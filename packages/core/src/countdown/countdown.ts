import {
  Display,
  type DisplayOptions,
  type LiveDisplayOptions,
  type Scale,
} from '../alarm/display';
import { TimelineChange, type TimelineEvent } from '../alarm/timeline';
import { type End, endAt, TimelineEngine } from '../alarm/timeline-engine';
import { check, toFinite, toNumber } from '../check';
import { wallNow } from '../clock/clock';
import { type DateLike, isDateObject, isTimestamp, type Until } from '../date/date';
import { DEVELOPMENT } from '../development';
import { warnOnce } from '../log';
import { launch, noCallback } from '../timer/bindable';
import { toDelay } from '../timer/delay';
import { expose } from '../timer/handle';
import type { Controls, Delay } from '../timer/types';

/** What a countdown counts: a duration in ms, or the time until a date. */
export type CountdownLength = Delay | { readonly until: Until };

/** A date that a countdown takes with no `{ until }`: an object, or text that begins with its year. */
export type CountdownDate = Exclude<DateLike, number | bigint>;

/** The options of a countdown that `setOptions` can change. */
export interface LiveCountdownOptions extends LiveDisplayOptions {
  /** Calls `onFinish` at 0, and then keeps running into negative time. Default: `false`. */
  overtime?: boolean | undefined;
}

/** Options of a countdown. */
export interface CountdownOptions extends DisplayOptions, LiveCountdownOptions {}

/** Time left, for display. */
export interface Countdown extends Controls {
  /** The ms left, rounded up to the `every` option. To show it in React, use `useCountdown`. */
  readonly remaining: () => number;
  /**
   * The fraction that has passed, from 0 to 1, not rounded. To a date, since its start. React
   * Compiler freezes a call that is made while rendering, so show it with
   * `useTimerProgress(countdown)`.
   */
  readonly progress: () => number;
  /** The ms left as of this call, not rounded: for a move. Call it in a handler, not in a render. */
  readonly exact: () => number;
  /**
   * Adds exactly this many ms, or takes them away if negative. It moves the end of a date until that
   * changes. A finished countdown runs again, for `ms` from now.
   */
  readonly add: (ms: number) => void;
  /** Sets the ms left in this run. `stop()` and `restart()` return to the full length. */
  readonly set: (ms: number) => void;
  /** Changes the length. An equal one changes nothing, and another starts over. */
  readonly setLength: (length: CountdownLength | CountdownDate) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: LiveCountdownOptions) => void;
}

/** Luxon's and Temporal's dates have an `until` too, which is a method. */
export const isUntil = (length: unknown): length is { until: unknown } =>
  'until' in Object(length) && !isDateObject(length);

const isDate = (length: unknown): boolean =>
  typeof length === 'object'
    ? isDateObject(length) || isTimestamp(length)
    : typeof length === 'string' && /^\s*(\d{4}-|\d{8}T)/.test(length);

const NOT_A_DURATION =
  'tickover: the duration of a countdown is over 30 years, so it is most likely a timestamp.' +
  ' To count down to that, write { until: timestamp }.';

const OPTIONS = ['every', 'onFinish', 'overtime', 'pauseWhen', 'quietWhen'];

type Length = CountdownLength | CountdownDate;

const TIME_LEFT: Scale = {
  first: -Infinity,
  valueAt: (position) => 0 - position,
  positionAt: (ms) => 0 - toNumber(ms, 'time', -Infinity),
};

export class CountdownEngine extends TimelineEngine<Length, CountdownOptions, Countdown> {
  readonly takesKey = true;
  override display = new Display(TIME_LEFT, this.clock, () => this.onAlarm());
  /** To a date: the ms that were left when it started, but for those that were added. */
  private span: number | undefined;
  /** On a `serverClock`: how far the time of that start has been corrected since. */
  private startShift: (() => number) | undefined;

  constructor(options?: CountdownOptions) {
    super(noCallback, options);
  }

  /** The ms of a whole run. */
  get length(): number {
    const { byWall, target = 0, added } = this.timeline;
    if (!byWall) return target + added;
    return this.span === undefined ? 0 : this.span + added - (this.startShift?.() ?? 0);
  }

  remaining(): number {
    return this.display.value(this);
  }

  /** The methods that a hook's result has too. */
  methods(): Pick<Countdown, 'set' | 'add' | 'exact' | 'progress'> {
    return {
      set: (ms) => this.set(ms),
      add: (ms) => this.add(ms),
      exact: () => this.current().exact(),
      progress: () => this.current().progress(),
    };
  }

  exact(): number {
    return this.display.exact(this);
  }

  progress(): number {
    if (this.control === 'finished' || this.isInOvertime) return 1;
    const passed = this.length > 0 && 1 + this.position() / this.length;
    return Math.min(Math.max(passed || 0, 0), 1);
  }

  add(ms: number): void {
    const by = -toFinite(ms, 'time');
    if (this.timeline.target === undefined) return;
    if (this.control === 'finished') {
      if (by >= 0) return;
      this.control = 'running';
      // A date has gone on passing since the end.
      const overdue = this.byWall ? this.timeline.offset + wallNow(this.clock) : 0;
      this.dispatch({ type: TimelineChange.Add, by: -overdue });
      if (this.span !== undefined) this.span -= overdue;
      this.dispatch({ type: TimelineChange.Move, to: 0 });
    }
    this.dispatch({ type: TimelineChange.Add, by });
    this.sync();
  }

  toEnd(length: Length): End {
    if (isUntil(length)) return endAt(length.until as Until);
    return isDate(length) ? endAt(length as Until) : { ms: toDelay(length, false), byWall: false };
  }

  override setInput(length: Length): void {
    super.setInput(length);
    const stray = DEVELOPMENT && isUntil(length) && OPTIONS.find((name) => name in length);
    if (stray)
      warnOnce(`tickover: ${stray} beside until is ignored. Options are the next argument.`);
  }

  override configure(options: CountdownOptions): void {
    check(typeof (options.overtime ?? false) === 'boolean', 'overtime', options.overtime);
    super.configure(options);
  }

  override settle(): void {
    super.settle();
    if (!this.isInOvertime) return;
    // It has time left again, and so another end to come.
    if (this.position() < 0) this.dispatch({ type: TimelineChange.Limit, end: 0 });
    else if (!this.options.overtime) {
      this.dispatch({ type: TimelineChange.Limit, end: 0 });
      this.dispatch({ type: TimelineChange.Finish });
      this.control = 'finished';
    }
  }

  override get lastPosition(): number {
    return this.options.overtime && this.control !== 'finished' ? Infinity : 0;
  }

  protected createHandle(): Countdown {
    return expose(this, {
      ...this.methods(),
      remaining: () => this.current().remaining(),
      setLength: (length: Length) => this.setDelay(length),
      setOptions: (changes: LiveCountdownOptions) => this.setOptions(changes),
    });
  }

  protected override act(): void {
    const { byWall, target = 0, added } = this.timeline;
    const looksLikeDate = DEVELOPMENT && !byWall && target >= 1e12 && target < 1e14;
    if (looksLikeDate && this.isMounted) warnOnce(NOT_A_DURATION);
    if (this.active && byWall && this.span === undefined) {
      this.span = -this.position() - added;
      this.startShift = this.correction?.trackShift();
    }
    super.act();
  }

  protected override dispatch(event: TimelineEvent): void {
    super.dispatch(event);
    if (event.type === TimelineChange.Target || event.type === TimelineChange.Rewind)
      this.span = undefined;
    if (event.type === TimelineChange.Target && this.isInOvertime)
      super.dispatch({ type: TimelineChange.Limit, end: 0 });
  }

  protected override reachEnd(): void {
    if (!this.options.overtime) return super.reachEnd();
    this.dispatch({ type: TimelineChange.Limit, end: Infinity });
    this.sync();
    this.attempt(this.options.onFinish);
  }

  /** Whether it has gone past 0 and called `onFinish`, so that it has no end left. */
  private get isInOvertime(): boolean {
    return this.timeline.end > 0;
  }
}

/**
 * Counts down a duration, or to a date. Listeners are called on each step.
 *
 * @example
 * const resend = countdown(30_000, { onFinish: enableButton });
 * resend.subscribe(() => (label.textContent = formatClock(resend.remaining())));
 */
export function countdown(
  length: CountdownLength | CountdownDate,
  options: CountdownOptions = {},
): Countdown {
  return launch(new CountdownEngine(options), length, options).handle;
}
