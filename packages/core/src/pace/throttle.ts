import { type Callback, launch } from '../timer/bindable';
import { Period } from '../timer/period';
import type { Delay } from '../timer/types';
import { Burst, type Pacing } from './burst';
import type { Debounced, ThrottleOptions } from './types';

/** Each run starts `period` over, and a period that ends with no call waiting ends the burst. */
class Throttling implements Pacing {
  readonly period: Period;
  readonly #burst: Burst;

  constructor(burst: Burst) {
    this.#burst = burst;
    this.period = new Period(burst.clock, false, () => burst.binding?.removed || this.#end());
  }

  onCall(startsBurst: boolean): boolean {
    const { calling, waiting, options } = this.#burst;
    // While the thread is busy, only a call can find that the period has ended.
    const isDue = startsBurst || (!calling && this.period.progress() === 1);
    if (isDue) this.#burst.rewindPeriod();
    return isDue && (!!waiting || (options.leading ?? true));
  }

  skipWait(): void {
    this.#burst.rewindPeriod();
    // Counted from the start of the run, however long that takes.
    if (this.#burst.active) this.#burst.runPeriod(true);
  }

  #end(): void {
    const burst = this.#burst;
    if (burst.waiting) this.skipWait();
    else burst.end();
    burst.deliver(burst.waiting);
  }
}

export const throttling = (callback: Callback, options?: ThrottleOptions): Burst =>
  new Burst(callback, options, Throttling);

/**
 * Wraps `callback` so that it runs at most once every `delay` ms, with the latest arguments.
 *
 * @example
 * addEventListener('scroll', throttle(savePosition, 200));
 */
export function throttle<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: Delay,
  options?: ThrottleOptions,
): Debounced<Args> {
  return launch(throttling(callback as () => unknown, options), delay, options).paced;
}
