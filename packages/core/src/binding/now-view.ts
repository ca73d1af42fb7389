import {
  isAnyTrue,
  NO_REASONS,
  type Reasons,
  subscribeUnless,
  toReasons,
} from '../conditions/reasons';
import { logIfNew } from '../log';
import type { NowOptions } from '../now/now';
import type { NowStep } from '../now/steps';
import { type Ticker, tickerOf } from '../now/ticker';
import { standIn, type View } from './view';

/** The time of a component's last tick, which stays while no other comes, from whichever view. */
interface LastTick {
  time?: number;
}

/** `now` for a component. With an invalid step it stands still, and logs that once. */
export class NowView implements View<number | undefined> {
  /** Set by an adapter: the time on screen, which is kept for as long as it is in the current step. */
  shown: number | undefined;
  /** Set while ticks come, to another object after each quiet spell. */
  subscription: object | undefined;

  readonly #every: NowStep | undefined;
  readonly #options: NowOptions;
  readonly #last: LastTick;
  #ticker: Ticker | undefined;
  #fault: unknown;
  #logged: string | undefined;
  #wasWatched = false;

  constructor(every: NowStep | undefined, options: NowOptions, last: LastTick = {}) {
    this.#last = last;
    this.#every = every;
    this.#options = options;
  }

  /** What it shares with all that have the same step, or nothing if that is invalid. */
  get ticker(): Ticker | undefined {
    const { clock, timeZone } = this.#options;
    try {
      if (!this.#fault) this.#ticker ??= tickerOf(this.#every, clock, timeZone);
    } catch (error) {
      this.#fault = error;
      this.#last.time ??= tickerOf(undefined, clock).get();
    }
    return this.#ticker;
  }

  /** `options` may have a newer stand-in than the view was made with. */
  get(onServer: boolean, serverNow?: number, options = this.#options): number | undefined {
    if (onServer || this.ticker?.awaitsTime) return standIn(options, serverNow, (time) => time);
    // Reading the shared ticker keeps all views in agreement, even before they are notified.
    const moves = this.subscription || !(this.#wasWatched || isAnyTrue(validReasons(options)));
    return (moves ? this.#ticker?.get() : undefined) ?? this.#last.time;
  }

  /** `options` may have other conditions than the view was made with. */
  watch(listener: () => void, options = this.#options): () => void {
    const { ticker } = this;
    this.#logged = logIfNew(this.#fault, this.#logged);
    this.#wasWatched = true;
    if (!ticker) return () => {};
    return subscribeUnless(validReasons(options), () => {
      this.subscription = {};
      const tick = (): void => {
        this.#last.time = ticker.reading;
        listener();
      };
      const unsubscribe = ticker.subscribe(tick, this.shown);
      if (ticker.reading !== this.shown) tick();
      return () => {
        this.subscription = undefined;
        unsubscribe();
      };
    });
  }
}

/** An invalid option is logged, and the time is shown all the same. */
function validReasons({ quietWhen }: NowOptions): Reasons {
  try {
    return toReasons(quietWhen, 'quietWhen');
  } catch (error) {
    console.error(error);
    return NO_REASONS;
  }
}
