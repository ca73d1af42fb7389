import { toNumber } from '../check';
import { type Callback, launch } from '../timer/bindable';
import { Period } from '../timer/period';
import type { Delay } from '../timer/types';
import { Burst, type Pacing } from './burst';
import { PostponablePeriod } from './postponable-period';
import type { Debounced, DebounceOptions } from './types';

/**
 * Each call starts `period` over, and its end is the end of the burst. With `maxWait`, `limit` also
 * counts from each run. As in lodash, the first call after a run that the limit forced is given a
 * whole delay, even if that overshoots the limit, unless a later call finds the limit passed.
 */
class Debouncing implements Pacing {
  readonly period: PostponablePeriod;
  readonly #burst: Burst;
  readonly #limit: Period;
  #limitPassed = false;
  /** The ms by which the limit is to be overshot. */
  #overshoot = 0;
  /** Whether a call has come since the limit or a flush last ended a wait. */
  #inWait = false;

  constructor(burst: Burst) {
    const { clock } = burst;
    this.#burst = burst;
    this.period = new PostponablePeriod(clock, false, () => burst.binding?.removed || this.#end());
    this.#limit = new Period(clock, false, () => burst.binding?.removed || this.#endLimit());
  }

  check({ maxWait }: DebounceOptions): void {
    toNumber(maxWait ?? 0, 'maxWait');
  }

  postpone(): boolean {
    const { waiting, trailing, calling, input } = this.#burst;
    return (
      this.#inWait &&
      (waiting ? trailing && !waiting.urgent : !trailing) &&
      !calling &&
      this.#burst.active &&
      this.period.length === input &&
      (this.#limit.length === Infinity || (!this.#limitPassed && this.#limit.remaining() > 0)) &&
      this.period.postpone()
    );
  }

  onCall(startsBurst: boolean): boolean {
    const { options, trailing } = this.#burst;
    const limit = this.#limitNow();
    const wasInWait = this.#inWait && !startsBurst;
    const overLimit = this.#limitPassed || !limit.remaining();
    this.#inWait = true;
    this.#burst.rewindPeriod();
    if (startsBurst || overLimit) {
      this.#restartLimit();
      return !!options.leading || (wasInWait && trailing);
    }
    if (!wasInWait) this.#overshoot = Math.max(0, this.period.length - limit.remaining());
    return false;
  }

  skipWait(): void {
    this.#inWait = false;
    this.#restartLimit();
    // Only `leading` and `maxWait` need to know that the burst goes on.
    if (!this.#burst.options.leading && this.#limitNow().length === Infinity) this.#burst.end();
  }

  act(): void {
    const limit = this.#limitNow();
    if (this.#burst.active) limit.resume(this.#burst.calling);
    else limit.pause();
  }

  /** The limit, with the length that `maxWait` and the delay now give it. */
  #limitNow(): Period {
    const { maxWait } = this.#burst.options;
    this.#limit.setDelay(Math.max(maxWait ?? Infinity, this.period.length), 'keep-elapsed');
    return this.#limit;
  }

  #end(): void {
    const call = this.#burst.waiting;
    this.#burst.end();
    this.#burst.deliver(call);
  }

  #endLimit(): void {
    const burst = this.#burst;
    this.#limitPassed = true;
    if (this.#overshoot) {
      this.#limit.reset(this.#overshoot);
      this.#overshoot = 0;
      return burst.sync();
    }
    this.#inWait = false;
    if (burst.waiting) this.#restartLimit();
    burst.deliver(burst.waiting);
  }

  #restartLimit(): void {
    this.#limit.reset();
    this.#limitPassed = false;
    this.#overshoot = 0;
  }
}

export const debouncing = (callback: Callback, options?: DebounceOptions): Burst =>
  new Burst(callback, options, Debouncing);

/**
 * Wraps `callback` so that it runs, with the latest arguments, `delay` ms after the last call.
 *
 * @example
 * const report = debounce(sendScrollDepth, 500, { maxWait: 5000, flushOnExit: true });
 */
export function debounce<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: Delay,
  options?: DebounceOptions,
): Debounced<Args> {
  return launch(debouncing(callback as () => unknown, options), delay, options).paced;
}
