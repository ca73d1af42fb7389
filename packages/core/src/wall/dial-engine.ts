import { nowOn, wallNow } from '../clock/clock';
import { Engine, type EngineOptions } from '../timer/engine';
import type { Delay } from '../timer/types';
import { Alarm } from './alarm';
import { type Dial, type DialEvent, OFF, positionOf, turn } from './dial';
import { toEpochMs, type Until, warnOfDate } from './until';

/** What an input comes to: a duration, or with `byWall` a time of day, in ms. */
export interface End {
  ms: Delay;
  byWall: boolean;
  /** The time of day as it was given. */
  date?: Until;
}

export const endAt = (date: Until): End =>
  date == null || date === false
    ? { ms: date, byWall: false }
    : { ms: toEpochMs(date), byWall: true, date };

/** Keeps a `Dial`, and an alarm for its end. */
export abstract class DialEngine<Given, Options extends EngineOptions> extends Engine<
  Given | Delay,
  Options
> {
  /** How many times an alarm has had it look at the time. */
  looks = 0;
  protected dial: Dial = OFF;
  private readonly endAlarm = new Alarm(this.clock, (due) => this.look(due));
  /** A date that it has yet to look over for doubts. */
  private unchecked: Until;
  /** The date that it has finished at, while its callback, listeners and `onFinish` are called. */
  private announcing: number | undefined;

  /** Checks an input, with no side effect. */
  abstract toEnd(input: Given | Delay): End;

  get byWall(): boolean {
    return this.dial.byWall;
  }

  override start(): void {
    // What was set while it was stopped is where it starts from.
    if (this.control === 'stopped') this.control = 'running';
    super.start();
  }

  override settle(): void {
    const { byWall, standing, lead, end } = this.dial;
    const { status } = this;
    if (status === 'finished') return;
    // The time of day goes on unless it is paused, and cannot be read before the mount.
    const moves = byWall ? status !== 'paused' || this.mounted === undefined : this.active;
    if (moves !== (standing === undefined)) this.turn({ type: moves ? 'run' : 'stand' });
    // Restarted by its own callback, a date that has passed would call that for ever.
    if (byWall && lead === this.announcing && status === 'running' && this.position() >= end) {
      this.turn({ type: 'finish' });
      this.control = 'finished';
    }
  }

  protected setInput(input: Given | Delay): void {
    const { ms, byWall, date } = this.toEnd(input);
    const lead = ms ?? undefined;
    const unchanged =
      ms == null ? this.input == null : lead === this.dial.lead && byWall === this.dial.byWall;
    this.input = ms;
    if (lead === false || unchanged) return;
    this.unchecked = date;
    this.turn({ type: 'lead', lead, byWall });
    if (this.control === 'finished') this.control = this.autoStart ? 'running' : 'stopped';
  }

  protected override identify(input: Given | Delay): unknown {
    const { ms, byWall } = this.toEnd(input);
    return byWall ? `until ${ms}` : ms;
  }

  protected reset(): void {
    this.turn({ type: 'rewind' });
  }

  protected act(): void {
    const { byWall, offset, end } = this.dial;
    if (this.mounted && this.unchecked) {
      warnOfDate(this.unchecked, this.clock);
      this.unchecked = undefined;
    }
    if (this.active) this.endAlarm.set(end - offset, byWall);
    else this.endAlarm.clear();
  }

  protected position(): number {
    return positionOf(this.dial, () => this.time());
  }

  protected turn(event: DialEvent): void {
    this.dial = turn(this.dial, event, () => this.time());
  }

  protected look(due = false): void {
    this.looks++;
    if (this.active && (due || this.position() >= this.dial.end)) this.arrive();
    else this.sync();
  }

  /** It finishes before its call, so that the callback can start it again. */
  protected arrive(): void {
    this.turn({ type: 'finish' });
    this.finish();
    if (this.byWall) this.announcing = this.dial.lead;
    this.call();
    this.sync();
    this.announcing = undefined;
  }

  private time(): number {
    return this.dial.byWall ? wallNow(this.clock) : nowOn(this.clock);
  }
}
