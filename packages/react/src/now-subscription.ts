/*
 * All who show one ticker must agree within a commit. Each keeps its time in state, and React applies
 * the updates of one tick together. One that has had no tick yet, having just mounted, cannot know
 * whether this render includes the latest: so it takes whatever the others last rendered.
 */
import {
  type Clock,
  type DisplayOptions,
  type NowStep,
  type Reasons,
  subscribeUnless,
  type Ticker,
  tickerOf,
  toReasons,
} from 'tickover';
import { renderTicksNow, type TickUpdater } from './use-tick-state';

/** A time, and the subscription that brought it. */
export interface Tick {
  time: number;
  from: object;
}

const lastRendered = new WeakMap<Ticker, number>();

/** One component's view of the time. Making one reads no clock. */
export class NowSubscription {
  readonly #every: NowStep | undefined;
  readonly #clock: Clock | undefined;
  readonly #timeZone: string | undefined;
  #ticker: Ticker | undefined;
  #subscription: object | undefined;
  #shown: number | undefined;
  /** What is wrong with `every`. It then stands still, and logs that once. */
  #fault: { error: unknown; time: number; logged?: true } | undefined;

  constructor(every: NowStep | undefined, clock: Clock | undefined, timeZone: string | undefined) {
    this.#every = every;
    this.#clock = clock;
    this.#timeZone = timeZone;
  }

  /** The time for a render whose state is `tick`, unless a server's time is still awaited. */
  render(tick: Tick | undefined): number | undefined {
    const ticker = this.#open();
    if (this.#fault) return this.#fault.time;
    if (ticker.awaitsTime) return undefined;
    const time =
      tick && tick.from === this.#subscription ? tick.time : this.#common(ticker, this.#shown);
    lastRendered.set(ticker, time);
    return time;
  }

  commit(time: number | undefined): void {
    this.#shown = time;
  }

  /** Before the paint, has whoever is behind catch up: this one if it was hidden, or the others. */
  agree(updater: TickUpdater<Tick>): void {
    if (this.#shown === undefined || this.#fault) return;
    const ticker = this.#open();
    const time = this.#common(ticker, this.#shown);
    if (time !== this.#shown) updater.update({ time, from: this }, true);
    if (time === ticker.reading) renderTicksNow();
  }

  watch(updater: TickUpdater<Tick>, quietWhen: DisplayOptions['quietWhen']): () => void {
    const ticker = this.#open();
    const fault = this.#fault;
    if (fault && !fault.logged) console.error(fault.error);
    if (fault) fault.logged = true;
    const unsubscribe = fault
      ? undefined
      : subscribeUnless(readReasons(quietWhen), () => this.#subscribe(ticker, updater));
    // What has just hydrated needs a first time, even if no tick is to come.
    if (this.#shown === undefined && !this.#subscription) updater.update({ time: NaN, from: this });
    return () => {
      unsubscribe?.();
      updater.release();
    };
  }

  #subscribe(ticker: Ticker, updater: TickUpdater<Tick>): () => void {
    const from = (this.#subscription = {});
    function notify(): void {
      if (!ticker.awaitsTime) updater.update({ time: ticker.reading, from });
    }
    const unsubscribe = ticker.subscribe(notify, this.#shown);
    if (ticker.reading !== this.#shown) notify();
    return () => {
      this.#subscription = undefined;
      unsubscribe();
    };
  }

  #common(ticker: Ticker, shown?: number): number {
    const behind = ticker.listeners.size && lastRendered.get(ticker) === ticker.previous;
    return behind ? ticker.previous : ticker.get(shown);
  }

  #open(): Ticker {
    try {
      return (this.#ticker ??= tickerOf(this.#every, this.#clock, this.#timeZone));
    } catch (error) {
      const ticker = (this.#ticker = tickerOf(undefined, this.#clock));
      this.#fault = { error, time: ticker.get() };
      return ticker;
    }
  }
}

/** An invalid option is logged, and the time is shown all the same. */
function readReasons(quietWhen: DisplayOptions['quietWhen']): Reasons {
  try {
    return toReasons(quietWhen, 'quietWhen');
  } catch (error) {
    console.error(error);
    return [];
  }
}
