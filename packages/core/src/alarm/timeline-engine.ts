import { type Correction, correctionOf, nowOn, wallNow } from '../clock/clock';
import { toEpochMs, type Until, warnOfDate } from '../date/date';
import { DEVELOPMENT } from '../development';
import { type Callback, Engine, type EngineOptions, isAlive } from '../timer/engine';
import type { Delay } from '../timer/types';
import { Alarm } from './alarm';
import {
  OFF,
  positionOf,
  type Timeline,
  TimelineChange,
  type TimelineEvent,
  transition,
} from './timeline';

/** What an input comes to: a duration, or with `byWall` a date, in ms. */
export interface End {
  ms: Delay;
  byWall: boolean;
  /** The date as it was given. */
  date?: Until;
}

export const endAt = (date: Until): End =>
  date == null || date === false
    ? { ms: date, byWall: false }
    : { ms: toEpochMs(date), byWall: true, date };

/** An engine whose state is a `Timeline`, with an alarm for its end. */
export abstract class TimelineEngine<Given, Options extends EngineOptions> extends Engine<
  Given | Delay,
  Options
> {
  /** How many times its alarms have called back. */
  wakeUps = 0;
  protected timeline: Timeline = OFF;
  readonly #endAlarm = new Alarm(this.clock, (due) => this.onAlarm(due));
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

  get byWall(): boolean {
    return this.timeline.byWall;
  }

  /** Whether it follows a date on a `serverClock` whose first answer is awaited. */
  get awaitsTime(): boolean {
    return !!this.correction?.isAwaited;
  }

  /** That of its `serverClock`, while it follows a date. */
  protected get correction(): Correction | undefined {
    return this.byWall ? correctionOf(this.clock) : undefined;
  }

  override start(): void {
    // What was set while it was stopped is where it starts from.
    if (this.control === 'stopped') this.control = 'running';
    super.start();
  }

  override settle(): void {
    const { byWall, pausedAt, target, end } = this.timeline;
    const { status } = this;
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

  setInput(input: Given | Delay): void {
    const { ms, byWall, date } = this.toEnd(input);
    const target = ms ?? undefined;
    const unchanged =
      ms == null
        ? this.input == null
        : target === this.timeline.target && byWall === this.timeline.byWall;
    this.input = ms;
    if (target === false || unchanged) return;
    if (DEVELOPMENT) this.unchecked = date;
    this.dispatch({ type: TimelineChange.Target, target, byWall });
    if (this.control === 'finished') this.control = this.autoStart ? 'running' : 'stopped';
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
  }

  protected position(): number {
    return positionOf(this.timeline, () => this.time());
  }

  protected dispatch(event: TimelineEvent): void {
    this.timeline = transition(this.timeline, event, () => this.time());
    if (event.type !== TimelineChange.Pause && event.type !== TimelineChange.Move) return;
    const read = this.correction?.trackShift();
    this.shift = read && { read, applied: 0 };
  }

  protected onAlarm(due = false): void {
    this.wakeUps++;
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
    const needsTime = this.binding ? this.control !== 'finished' : isAlive(this.status);
    const correction = this.isMounted && needsTime && this.correction;
    if (!correction) {
      this.#releaseCorrection?.();
      this.#releaseCorrection = undefined;
    } else if (!this.#releaseCorrection) {
      this.#releaseCorrection = correction.use(() => {
        this.#applyShift();
        this.sync();
      });
      if (this.shift) this.#applyShift();
    }
  }

  #applyShift(): void {
    const { shift } = this;
    const applied = shift?.read() ?? 0;
    this.dispatch({ type: TimelineChange.Correct, by: applied - (shift?.applied ?? 0) });
    this.shift = shift && { ...shift, applied };
  }

  private time(): number {
    return this.timeline.byWall ? wallNow(this.clock) : nowOn(this.clock);
  }
}
