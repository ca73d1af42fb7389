import { Alarm } from '../alarm/alarm';
import { type Clock, correctionOf, defaultClock, nowOn, wallNow } from '../clock/clock';
import { afterRun } from '../clock/host';
import { checkTimeZone } from '../date/calendar';
import { orDevice } from '../date/locale';
import { attempt } from '../scheduler/attempt';
import { queueOf } from '../scheduler/timer-queue';
import { sharedBy } from '../shared-by';
import { type NowStep, type Steps, toSteps } from './steps';

const groups = new WeakMap<Clock, TickerGroup>();

/** The ticker for a step and a clock. Its users share it, except on a server. A bad zone is logged. */
export function tickerOf(
  every: NowStep | undefined,
  clock: Clock = defaultClock,
  timeZone?: string,
): Ticker {
  const zone = typeof every === 'string' ? orDevice(timeZone, checkTimeZone) : undefined;
  const steps = toSteps(every, zone);
  const make = (): TickerGroup => new TickerGroup(clock);
  const group = queueOf(clock, nowOn(clock)).server ? make() : sharedBy(clock, groups, make);
  return sharedBy(steps.key, group.tickers, () => new Ticker(steps, group));
}

/** Reads the wall clock once in each step, so that everything that shows the time agrees. */
export class Ticker {
  readonly steps: Steps;
  readonly listeners = new Set<() => void>();
  /** The timestamp to show. With no listeners it is cached only until the next microtask. */
  reading = NaN;
  /** The reading before that, which a render under way may still show. */
  previous = NaN;
  /** Whether the reading was taken while the clock was waiting for the server's time. */
  #isUncorrected = false;
  readonly #group: TickerGroup;

  constructor(steps: Steps, group: TickerGroup) {
    this.steps = steps;
    this.#group = group;
  }

  /** Whether the server's time has yet to arrive. Listeners are called when it does. */
  get awaitsTime(): boolean {
    return this.listeners.size ? this.#isUncorrected : this.#group.awaitsTime;
  }

  /** The reading. If none is cached, the one that the caller has `shown` serves while it is current. */
  get(shown = NaN): number {
    if (this.listeners.size) return this.reading;
    if (Number.isNaN(this.reading)) {
      this.reading = shown;
      afterRun(() => this.#dropUnusedReading());
    }
    this.advance(wallNow(this.#group.clock));
    return (this.previous = this.reading);
  }

  subscribe(listener: () => void, shown?: number): () => void {
    this.get(shown);
    this.listeners.add(listener);
    this.#group.join(this);
    return () => {
      if (!this.listeners.delete(listener) || this.listeners.size) return;
      this.#dropUnusedReading();
      this.#group.leave(this);
    };
  }

  /** Takes `time` as its reading, in a new step or on the server's first answer. Says if it did. */
  advance(time: number): boolean {
    const { endOf } = this.steps;
    const { awaitsTime } = this.#group;
    const advanced = (this.#isUncorrected && !awaitsTime) || endOf(time) !== endOf(this.reading);
    this.#isUncorrected = awaitsTime;
    if (advanced) [this.previous, this.reading] = [this.reading, time];
    return advanced;
  }

  #dropUnusedReading(): void {
    if (!this.listeners.size) this.reading = NaN;
  }
}

/** One alarm serves every ticker of a clock, so that a second and a minute turn in the same task. */
class TickerGroup {
  readonly clock: Clock;
  readonly tickers = new Map<Steps['key'], Ticker>();
  readonly #subscribed = new Set<Ticker>();
  readonly #alarm: Alarm;

  constructor(clock: Clock) {
    this.clock = clock;
    this.#alarm = new Alarm(clock, () => this.#onAlarm());
  }

  get awaitsTime(): boolean {
    return !!correctionOf(this.clock)?.isAwaited;
  }

  join(ticker: Ticker): void {
    this.#subscribed.add(ticker);
    // A test runner may have cleared the alarm's timer.
    if (!queueOf(this.clock, nowOn(this.clock)).native) this.#alarm.clear();
    this.#setAlarm();
  }

  leave(ticker: Ticker): void {
    this.#subscribed.delete(ticker);
    this.#setAlarm();
  }

  #onAlarm(): void {
    const time = wallNow(this.clock);
    const advanced = [...this.#subscribed].filter((ticker) => ticker.advance(time));
    this.#setAlarm();
    for (const { listeners } of advanced) listeners.forEach((each) => attempt(each, this.clock));
  }

  #setAlarm(): void {
    const nextTicks = Array.from(this.#subscribed, ({ reading, steps }) => steps.endOf(reading));
    this.#alarm.set(Math.min(...nextTicks));
  }
}
