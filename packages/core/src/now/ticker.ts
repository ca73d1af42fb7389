import { Alarm } from '../alarm/alarm';
import { type Clock, defaultClock, nowOn, wallNow } from '../clock/clock';
import { afterRun } from '../clock/host';
import { floorTo, toStep } from '../date/step';
import { attempt } from '../scheduler/attempt';
import { queueOf } from '../scheduler/timer-queue';
import { sharedBy } from '../shared';

const groups = new WeakMap<Clock, TickerGroup>();

/** The ticker for a step and a clock. Its users share it, except on a server. */
export function tickerOf(every: number | undefined, clock: Clock = defaultClock): Ticker {
  const step = toStep(every);
  const make = (): TickerGroup => new TickerGroup(clock);
  const group = queueOf(clock, nowOn(clock)).server ? make() : sharedBy(clock, groups, make);
  return sharedBy(step, group.tickers, () => new Ticker(step, group));
}

/** Reads the wall clock once in each step, so that everything that shows the time agrees. */
export class Ticker {
  readonly step: number;
  readonly listeners = new Set<() => void>();
  /** The timestamp to show. With no listeners it is cached only until the next microtask. */
  reading = NaN;
  /** The reading before that, which a render under way may still show. */
  previous = NaN;
  private readonly group: TickerGroup;

  constructor(step: number, group: TickerGroup) {
    this.step = step;
    this.group = group;
  }

  /** The reading. If none is cached, the one that the caller has `shown` serves while it is current. */
  get(shown = NaN): number {
    if (this.listeners.size) return this.reading;
    if (Number.isNaN(this.reading)) {
      this.reading = shown;
      afterRun(() => this.dropUnusedReading());
    }
    this.advance(wallNow(this.group.clock));
    return (this.previous = this.reading);
  }

  subscribe(listener: () => void, shown?: number): () => void {
    this.get(shown);
    this.listeners.add(listener);
    this.group.join(this);
    return () => {
      if (!this.listeners.delete(listener) || this.listeners.size) return;
      this.dropUnusedReading();
      this.group.leave(this);
    };
  }

  /** Takes `time` as its reading, if that is in another step. Returns whether it did. */
  advance(time: number): boolean {
    const advanced = floorTo(time, this.step) !== floorTo(this.reading, this.step);
    if (advanced) [this.previous, this.reading] = [this.reading, time];
    return advanced;
  }

  private dropUnusedReading(): void {
    if (!this.listeners.size) this.reading = NaN;
  }
}

/** One alarm serves every ticker of a clock, so that a second and a minute turn in the same task. */
class TickerGroup {
  readonly clock: Clock;
  readonly tickers = new Map<number, Ticker>();
  private readonly subscribed = new Set<Ticker>();
  private readonly alarm: Alarm;

  constructor(clock: Clock) {
    this.clock = clock;
    this.alarm = new Alarm(clock, () => this.onAlarm());
  }

  join(ticker: Ticker): void {
    this.subscribed.add(ticker);
    // A test runner may have cleared the alarm's timer.
    if (!queueOf(this.clock, nowOn(this.clock)).native) this.alarm.clear();
    this.setAlarm();
  }

  leave(ticker: Ticker): void {
    this.subscribed.delete(ticker);
    this.setAlarm();
  }

  private onAlarm(): void {
    const time = wallNow(this.clock);
    const advanced = [...this.subscribed].filter((ticker) => ticker.advance(time));
    this.setAlarm();
    for (const { listeners } of advanced) listeners.forEach((each) => attempt(each, this.clock));
  }

  private setAlarm(): void {
    const nextTicks = Array.from(
      this.subscribed,
      ({ reading, step }) => floorTo(reading, step) + step,
    );
    this.alarm.set(Math.min(...nextTicks));
  }
}
