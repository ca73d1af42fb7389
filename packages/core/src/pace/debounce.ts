import { toNumber } from '../check';
import { Period } from '../timer/period';
import type { Delay } from '../timer/types';
import { Pacer } from './pacer';
import type { Debounced, DebounceOptions } from './types';

/**
 * Each call starts `period` over, and its end is the end of the burst. With `maxWait`, `limit` also
 * counts from each run. As in lodash, the first call after a run that the limit forced is given a
 * whole delay, even if that overshoots the limit, unless a later call finds the limit passed.
 */
export class DebounceEngine extends Pacer {
  private limit = new Period(this.clock, false, () => this.binding?.removed || this.endLimit());
  private limitPassed = false;
  /** The ms by which the limit is to be overshot. */
  private overshoot = 0;
  /** Whether a call has come since the limit or a flush last ended a wait. */
  private gathering = false;

  override configure(options: DebounceOptions): void {
    toNumber(options.maxWait ?? 0, 'maxWait');
    super.configure(options);
  }

  override settle(): void {
    super.settle();
    const { maxWait } = this.options;
    this.limit.setDelay(Math.max(maxWait ?? Infinity, this.period.length), 'keep-elapsed');
  }

  override replacePeriods(copy: (period: Period) => Period): void {
    super.replacePeriods(copy);
    this.limit = copy(this.limit);
  }

  protected arrive(startsBurst: boolean): boolean {
    const { leading = false } = this.options;
    const wasGathering = this.gathering && !startsBurst;
    const overLimit = this.limitPassed || !this.limit.remaining();
    this.gathering = true;
    this.rewindPeriod();
    if (startsBurst || overLimit) {
      this.restartLimit();
      return leading || (wasGathering && this.trailing);
    }
    if (!wasGathering) this.overshoot = Math.max(0, this.period.length - this.limit.remaining());
    return false;
  }

  protected endPeriod(): void {
    const call = this.waiting;
    this.rest();
    this.deliver(call);
  }

  protected skipWait(): void {
    this.gathering = false;
    this.restartLimit();
    // Only `leading` and `maxWait` need to know that the burst goes on.
    if (!this.options.leading && this.limit.length === Infinity) this.rest();
  }

  protected override act(): void {
    if (this.active) this.limit.resume(this.calling);
    else this.limit.pause();
    super.act();
  }

  private endLimit(): void {
    this.limitPassed = true;
    if (this.overshoot) {
      this.limit.reset(this.overshoot);
      this.overshoot = 0;
      return this.sync();
    }
    this.gathering = false;
    if (this.waiting) this.restartLimit();
    this.deliver(this.waiting);
  }

  private restartLimit(): void {
    this.limit.reset();
    this.limitPassed = false;
    this.overshoot = 0;
  }
}

/**
 * Wraps `callback` so that it runs, with the latest arguments, `delay` ms after the last call.
 *
 * @example
 * const save = debounce(saveDraft, 500, { maxWait: 5000, flushOnExit: true });
 */
export function debounce<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: Delay,
  options?: DebounceOptions,
): Debounced<Args> {
  return new DebounceEngine(callback as () => unknown, options).launch(delay, options).paced;
}
