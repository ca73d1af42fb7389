import { Period } from '../timer/period';
import type { Delay } from '../timer/types';
import { Pacer } from './pacer';
import type { Debounced, ThrottleOptions } from './types';

/** Each run starts `period` over, and a period that ends with no call waiting ends the burst. */
export class ThrottleEngine extends Pacer {
  protected period = new Period(
    this.clock,
    false,
    () => this.binding?.removed || this.#endPeriod(),
  );

  protected onCall(startsBurst: boolean): boolean {
    // While the thread is busy, only a call can find that the period has ended.
    const isDue = startsBurst || (!this.calling && this.period.progress() === 1);
    if (isDue) this.rewindPeriod();
    return isDue && (!!this.waiting || (this.options.leading ?? true));
  }

  #endPeriod(): void {
    if (this.waiting) this.skipWait();
    else this.endBurst();
    this.deliver(this.waiting);
  }

  protected skipWait(): void {
    this.rewindPeriod();
    // Counted from the start of the run, however long that takes.
    if (this.active) this.runPeriod(true);
  }
}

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
  return new ThrottleEngine(callback as () => unknown, options).launch(delay, options).paced;
}
