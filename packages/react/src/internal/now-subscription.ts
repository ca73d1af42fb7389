/*
 * All who show one ticker must agree within a commit. Each keeps its time in state, and React applies
 * the updates of one tick together. One that has had no tick yet, having just mounted, cannot know
 * whether this render includes the latest: so it takes whatever the others last rendered.
 */
import type { NowOptions, NowView, Ticker } from 'tickover/internal';
import { renderTicksNow, type TickUpdater } from './tick-updater';
import type { Lifecycle, Render } from './use-lifecycle';

/** A time, and the subscription that brought it. */
export interface Tick {
  time: number;
  from: object | undefined;
}

interface NowRender extends Render {
  readonly time: number | undefined;
  readonly tick: Tick | undefined;
  readonly options: NowOptions;
}

const lastRendered = new WeakMap<Ticker, number>();

/** Delivers the ticks of a view to one component. */
export class NowSubscription implements Lifecycle<NowRender> {
  readonly view: NowView;
  readonly #updater: TickUpdater<Tick>;

  constructor(view: NowView, updater: TickUpdater<Tick>) {
    this.view = view;
    this.#updater = updater;
  }

  /** The time for a render whose state is `tick`, unless a server's time is still awaited. */
  timeAt(tick: Tick | undefined): number | undefined {
    const { ticker, shown, subscription } = this.view;
    if (!ticker) return this.view.get(false, undefined, {});
    if (ticker.awaitsTime) return undefined;
    const time =
      subscription && tick?.from === subscription ? tick.time : commonTime(ticker, shown);
    lastRendered.set(ticker, time);
    return time;
  }

  commit({ time, tick }: NowRender): void {
    this.#updater.commit(tick);
    this.view.shown = time;
  }

  /** Before the paint, has whoever is behind catch up: this one if it was hidden, or the others. */
  layout(): void {
    const { shown } = this.view;
    const ticker = shown !== undefined && this.view.ticker;
    if (!ticker) return;
    const time = commonTime(ticker, shown);
    if (time !== shown) this.#updater.update({ time, from: undefined }, true);
    if (time === ticker.reading) renderTicksNow();
  }

  mount({ time, options }: NowRender): () => void {
    const { view } = this;
    const updater = this.#updater;
    const unwatch = view.watch(() => {
      const { awaitsTime, reading } = view.ticker!;
      if (!awaitsTime) updater.update({ time: reading, from: view.subscription });
    }, options);
    // What has just hydrated needs a first time, even if no tick is to come.
    if (time === undefined && !view.subscription) updater.update({ time: NaN, from: undefined });
    return () => {
      unwatch();
      updater.release();
    };
  }
}

function commonTime(ticker: Ticker, shown: number | undefined): number {
  const isBehind = ticker.listeners.size && lastRendered.get(ticker) === ticker.previous;
  return isBehind ? ticker.previous : ticker.get(shown);
}
