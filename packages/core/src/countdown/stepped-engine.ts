import { Alarm } from '../alarm/alarm';
import { TimelineChange, type TimelineEvent } from '../alarm/timeline';
import { TimelineEngine } from '../alarm/timeline-engine';
import { toFinite } from '../check';
import { isAnyTrue, toReasons } from '../conditions/reasons';
import type { QuietOption } from '../conditions/types';
import { floorTo, toStep } from '../date/step';
import { noCallback } from '../timer/engine';
import type { Delay, ReportOptions, SetupOptions } from '../timer/types';

/** The options of a countdown or a stopwatch that `setOptions` can change. */
export interface LiveDisplayOptions extends ReportOptions, QuietOption {
  /** The display step in ms: values are multiples of it, and change on it. Default: 1000. */
  every?: number | undefined;
  /**
   * How many ms a step may be late, so as to change together with others. The end is never late.
   * Default: 0, or when many displays run a tenth of `every`, and at most 100.
   */
  tolerance?: number | undefined;
}

/** Options of a countdown or a stopwatch. */
export interface DisplayOptions extends SetupOptions, LiveDisplayOptions {
  /** The ms that its first run starts from, as after a reload. Not for a date. */
  initialValue?: number | undefined;
}

/** A timeline that is displayed: its value changes in steps, each with an alarm. */
export abstract class SteppedEngine<Given, Options extends DisplayOptions> extends TimelineEngine<
  Given,
  Options
> {
  readonly takesKey = true;
  /** Whether it follows a date, even if that is missing for now. */
  toADate = false;
  protected every = 1000;
  readonly #stepAlarm = new Alarm(this.clock, () => this.onAlarm());
  /** The position, rounded to a step. Cached until the next alarm, so that a render causes no other. */
  private step: number | undefined;
  private hasBegun = false;
  private isQuiet = false;

  constructor(options?: Options) {
    super(noCallback, options);
  }

  /** The position at which it shows `ms`. */
  protected abstract positionAt(ms: number): number;

  /** The ms that it shows at a position. */
  protected abstract valueAt(position: number): number;
  protected abstract namesDate(input: Given | Delay): boolean;

  /** The value to display, in ms, as of the last call to listeners. */
  get shown(): number {
    return this.valueAt(this.isMounted ? (this.step ??= this.read()) : this.read());
  }

  /** What it would show at a given time if it follows a date, or else `undefined`. Reads no clock. */
  shownAt(epochMs: number): number | undefined {
    if (!this.byWall) return undefined;
    return this.valueAt(
      floorTo(Math.min(epochMs - this.timeline.target!, this.lastPosition), this.every),
    );
  }

  set(ms: number): void {
    const to = this.positionAt(ms);
    if (this.control === 'finished') this.control = 'stopped';
    this.dispatch({ type: TimelineChange.Move, to });
    this.sync();
  }

  override start(): void {
    this.step = undefined;
    super.start();
  }

  override setDelay(input: Given | Delay): void {
    // Switching off forgets what `set()` gave it, even if it is off already.
    if (this.toEnd(input).ms == null) this.reset();
    this.step = undefined;
    super.setDelay(input);
  }

  override setOptions(changes: Partial<Options>): void {
    this.step = undefined;
    super.setOptions(changes);
  }

  override configure(options: Options): void {
    const every = toStep(options.every);
    toFinite(options.initialValue ?? 0, 'initialValue', 0);
    const quietReasons = toReasons(options.quietWhen, 'quietWhen');
    super.configure(options);
    if (quietReasons.length || this.constraints.quietReasons) {
      this.constraints = { ...this.constraints, quietReasons };
    }
    if (every !== this.every) this.step = undefined;
    this.every = every;
  }

  /** The position beyond which its value stays the same. */
  protected get lastPosition(): number {
    return this.timeline.end;
  }

  /** The position, on a step unless it is at the end. */
  protected read(): number {
    const position = this.position();
    if (this.control === 'finished') return position;
    const { end } = this.timeline;
    // It must not show an end that the server has yet to confirm.
    if (position >= end && this.correction?.blocksEnds) return end - this.every;
    return position < this.lastPosition ? floorTo(position, this.every) : end;
  }

  override settle(): void {
    super.settle();
    const { quietReasons } = this.constraints;
    const isQuiet = !!quietReasons && this.isMounted && isAnyTrue(quietReasons);
    if (this.isQuiet && !isQuiet) this.step = undefined;
    this.isQuiet = isQuiet;
  }

  override setInput(input: Given | Delay): void {
    super.setInput(input);
    if (input !== false && this.toADate !== this.namesDate(input)) {
      this.toADate = !this.toADate;
      // From `null` to `{ until: null }`, or back, it is switched off anew.
      if (this.input == null) this.reset();
    }
    if (this.hasBegun || this.timeline.target === undefined) return;
    this.hasBegun = true;
    const { initialValue } = this.options;
    if (initialValue == null || this.byWall) return;
    this.dispatch({ type: TimelineChange.Move, to: this.positionAt(initialValue) });
  }

  protected override act(): void {
    super.act();
    const { byWall, offset, end } = this.timeline;
    const next = this.active ? (this.step ??= this.read()) + this.every : end;
    if (next < end && !this.isQuiet)
      this.#stepAlarm.setStep(next - offset, byWall, this.every, this.options.tolerance);
    else this.#stepAlarm.clear();
  }

  protected observed(): unknown[] {
    return [this.status, this.shown, this.awaitsTime];
  }

  protected override dispatch(event: TimelineEvent): void {
    super.dispatch(event);
    this.step = undefined;
  }

  protected override onAlarm(due?: boolean): void {
    if (!this.isQuiet) this.step = undefined;
    super.onAlarm(due);
  }
}
