import { type Correction, correctionOf, nowOn, wallNow } from '../clock/clock';
import { subscribedIf } from '../conditions/listen';
import { toEpochMs, type Until, warnOfDate } from '../date/date';
import { DEVELOPMENT } from '../development';
import type { Callback, Copy } from '../timer/bindable';
import { Engine, type EngineOptions, isAlive } from '../timer/engine';
import type { Controls, Delay } from '../timer/types';
import { Alarm } from './alarm';
import type { Display, DisplayOptions } from './display';
import { OFF, type Timeline, TimelineChange, type TimelineEvent, transition } from './timeline';

/** What an input comes to: a duration, or with `byWall` a date, in ms. */
export interface End {
  ms: Delay;
  byWall: boolean;
  /** The date as it was given, if the input is for one. */
  date?: Until;
}

export const endAt = (date: Until): End =>
  date == null || date === false
    ? { ms: date, byWall: false, date }
    : { ms: toEpochMs(date), byWall: true, date };

/** An engine whose state is a `Timeline`, with an alarm for its end, and a `Display` if it is shown. */
export abstract class TimelineEngine<
  Given,
  Options extends EngineOptions & DisplayOptions,
  Handle extends Controls,
> extends Engine<Given | Delay, Options, Handle> {
  /** How many times its alarms have called back. */
  wakeUps = 0;
  timeline: Timeline = OFF;
  /** Whether it follows a date, even if that is missing for now. */
  toADate = false;
  display?: Display;

  readonly #endAlarm = new Alarm(this.clock, (due) => this.onAlarm(due));
  /** Whether it has had a target, so that `initialValue` no longer applies. */
  private hasBegun = false;
  /** A date that has yet to be checked for likely mistakes, such as seconds for ms. */
  private unchecked: Until;
  /** The date that it has finished at, while its callback, listeners and `onFinish` are called. */
  private finishingAt: number | undefined;

  /** On a `serverClock`: the correction to the time of the last pause or move, and the part applied. */
  private shift: { read(): number; applied: number } | undefined;
  #releaseCorrection: (() => void) | undefined;
  private readonly autoStart: boolean;

  constructor(callback: Callback, options?: Options) {
    super(callback, options);
    this.autoStart = this.control === 'running';
  }

  /** Checks an input, with no side effect. */
  abstract toEnd(input: Given | Delay): End;

  identify(input: Given | Delay): unknown {
    const { ms, byWall } = this.toEnd(input);
    return [ms, byWall];
  }

  get byWall(): boolean {
    return this.timeline.byWall;
  }

  /** Whether it follows a date on a `serverClock` whose first answer is awaited. */
  get awaitsTime(): boolean {
    return !!this.correction?.isAwaited;
  }

  /** That of its `serverClock`, while it follows a date. */
  get correction(): Correction | undefined {
    return this.byWall ? correctionOf(this.clock) : undefined;
  }

  get lastPosition(): number {
    return this.timeline.end;
  }

  override start(): void {
    this.display?.forget();
    // What was set while it was stopped is where it starts from.
    if (this.control === 'stopped') this.control = 'running';
    super.start();
  }

  override setDelay(input: Given | Delay): void {
    // Switching off forgets what `set()` gave it, even if it is off already.
    if (this.toEnd(input).ms == null) this.reset();
    this.display?.forget();
    super.setDelay(input);
  }

  override setOptions(changes: Partial<Options>): void {
    this.display?.forget();
    super.setOptions(changes);
  }

  /** Has its display show `ms`. */
  set(ms: number): void {
    const to = this.display!.scale.positionAt(ms);
    if (this.control === 'finished') this.control = 'stopped';
    this.dispatch({ type: TimelineChange.Move, to });
    this.sync();
  }

  override configure(options: Options): void {
    const { display } = this;
    const checked = display?.check(options);
    super.configure(options);
    display?.configure(...checked!);
    const watched = display?.quietReasons;
    if (watched?.length || this.constraints.watched)
      this.constraints = { ...this.constraints, watched };
  }

  override settle(): void {
    const { byWall, pausedAt, target, end } = this.timeline;
    const { status } = this;
    this.display?.settle(this);
    if (status === 'finished') return;
    // A date draws nearer even while stopped. Before the mount, a pause must not read the clock.
    const moves = byWall ? status !== 'paused' || this.phase === 'created' : this.active;
    if (moves !== (pausedAt === undefined))
      this.dispatch({ type: moves ? TimelineChange.Resume : TimelineChange.Pause });
    // Restarted by its own callback, a date that has passed would call that for ever.
    if (byWall && target === this.finishingAt && status === 'running' && this.position() >= end) {
      this.dispatch({ type: TimelineChange.Finish });
      this.control = 'finished';
    }
  }

  override copyParts(copy: Copy): void {
    if (this.display) this.display = copy(this.display);
  }

  setInput(input: Given | Delay): void {
    const end = this.toEnd(input);
    const { ms, byWall } = end;
    const target = ms ?? undefined;
    const { timeline, toADate } = this;
    if (input !== false) this.toADate = 'date' in end;
    const unchanged =
      ms == null ? this.input == null : target === timeline.target && byWall === timeline.byWall;
    this.input = ms;
    // From `null` to `{ until: null }`, or back, it is switched off anew.
    if (unchanged && ms == null && toADate !== this.toADate) this.reset();
    if (target === false || unchanged) return;
    if (DEVELOPMENT) this.unchecked = end.date;
    this.dispatch({ type: TimelineChange.Target, target, byWall });
    if (this.control === 'finished') this.control = this.autoStart ? 'running' : 'stopped';
    if (target !== undefined && !this.hasBegun) this.begin();
  }

  position(): number {
    return this.timeline.pausedAt ?? this.timeline.offset + this.time();
  }

  reset(): void {
    this.dispatch({ type: TimelineChange.Rewind });
  }

  protected act(): void {
    this.#followCorrection();
    const { byWall, offset, end } = this.timeline;
    if (DEVELOPMENT && this.isMounted && this.unchecked) {
      warnOfDate(this.unchecked, this.clock);
      this.unchecked = undefined;
    }
    if (this.active) this.#endAlarm.setEnd(end - offset, byWall);
    else this.#endAlarm.clear();
    this.display?.act(this);
  }

  protected observed(): unknown[] {
    const { status, display } = this;
    return display ? [status, display.shown(this), this.awaitsTime] : [status];
  }

  protected dispatch(event: TimelineEvent): void {
    this.timeline = transition(this.timeline, event, () => this.time());
    this.display?.forget();
    if (event.type !== TimelineChange.Pause && event.type !== TimelineChange.Move) return;
    const read = this.correction?.trackShift();
    this.shift = read && { read, applied: 0 };
  }

  protected onAlarm(due = false): void {
    this.wakeUps++;
    if (!this.display?.isQuiet) this.display?.forget();
    const isOver = this.active && (due || this.position() >= this.timeline.end);
    if (isOver && !this.correction?.blocksEnds) this.reachEnd();
    else this.sync();
  }

  /** It finishes before its call, so that the callback can start it again. */
  protected reachEnd(): void {
    this.dispatch({ type: TimelineChange.Finish });
    this.finish();
    if (this.byWall) this.finishingAt = this.timeline.target;
    this.call();
    this.sync();
    this.finishingAt = undefined;
  }

  /** Uses a `serverClock` even with no alarm set: while paused, or while stopped in a component. */
  #followCorrection(): void {
    const { correction } = this;
    const needsTime =
      correction && (this.binding ? this.control !== 'finished' : isAlive(this.status));
    this.#releaseCorrection = subscribedIf(
      this.isMounted && !!needsTime,
      this.#releaseCorrection,
      () => {
        const release = correction!.use(() => {
          this.#applyShift();
          this.sync();
        });
        if (this.shift) this.#applyShift();
        return release;
      },
    );
  }

  #applyShift(): void {
    const { shift } = this;
    const applied = shift?.read() ?? 0;
    this.dispatch({ type: TimelineChange.Correct, by: applied - (shift?.applied ?? 0) });
    this.shift = shift && { ...shift, applied };
  }

  private begin(): void {
    const { display, options } = this;
    this.hasBegun = true;
    if (!display || options.initialValue == null || this.byWall) return;
    this.dispatch({
      type: TimelineChange.Move,
      to: display.scale.positionAt(options.initialValue),
    });
  }

  private time(): number {
    return this.timeline.byWall ? wallNow(this.clock) : nowOn(this.clock);
  }
}
