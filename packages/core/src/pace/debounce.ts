import { toNumber } from '../check';
import { Period } from '../timer/period';
import type { Delay } from '../timer/types';
import { Pacer } from './pacer';
import { PostponablePeriod } from './postponable-period';
import type { Debounced, DebounceOptions } from './types';

/**
 * Each call starts `period` over, and its end is the end of the burst. With `maxWait`, `limit` also
 * counts from each run. As in lodash, the first call after a run that the limit forced is given a
 * whole delay, even if that overshoots the limit, unless a later call finds the limit passed.
 */
export class DebounceEngine extends Pacer {
  protected period = new PostponablePeriod(
    this.clock,
    false,
    () => this.binding?.removed || this.#endPeriod(),
  );
  private limit = new Period(this.clock, false, () => this.binding?.removed || this.#endLimit());
  private limitPassed = false;
  /** The ms by which the limit is to be overshot. */
  private overshoot = 0;
  /** Whether a call has come since the limit or a flush last ended a wait. */
  private inWait = false;

  override request(self: unknown, args: unknown[]): void {
    if (!this.#onlyPostpones || !this.period.postpone()) super.request(self, args);
    else if (this.waiting) this.waiting = { callback: this.callback, self, args, urgent: false };
  }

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

  protected onCall(startsBurst: boolean): boolean {
    const { leading = false } = this.options;
    const wasInWait = this.inWait && !startsBurst;
    const overLimit = this.limitPassed || !this.limit.remaining();
    this.inWait = true;
    this.rewindPeriod();
    if (startsBurst || overLimit) {
      this.#restartLimit();
      return leading || (wasInWait && this.trailing);
    }
    if (!wasInWait) this.overshoot = Math.max(0, this.period.length - this.limit.remaining());
    return false;
  }

  #endPeriod(): void {
    const call = this.waiting;
    this.endBurst();
    this.deliver(call);
  }

  protected skipWait(): void {
    this.inWait = false;
    this.#restartLimit();
    // Only `leading` and `maxWait` need to know that the burst goes on.
    if (!this.options.leading && this.limit.length === Infinity) this.endBurst();
  }

  protected override act(): void {
    if (this.active) this.limit.resume(this.calling);
    else this.limit.pause();
    super.act();
  }

  /** Whether a call now would change only the deadline and the arguments, and so needs no `sync`. */
  get #onlyPostpones(): boolean {
    const { waiting, limit } = this;
    return (
      this.inWait &&
      (waiting ? this.trailing && !waiting.urgent : !this.trailing) &&
      !this.calling &&
      this.active &&
      this.period.length === this.input &&
      (limit.length === Infinity || (!this.limitPassed && limit.remaining() > 0))
    );
  }

  #endLimit(): void {
    this.limitPassed = true;
    if (this.overshoot) {
      this.limit.reset(this.overshoot);
      this.overshoot = 0;
      return this.sync();
    }
    this.inWait = false;
    if (this.waiting) this.#restartLimit();
    this.deliver(this.waiting);
  }

  #restartLimit(): void {
    this.limit.reset();
    this.limitPassed = false;
    this.overshoot = 0;
  }
}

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
  return new DebounceEngine(callback as () => unknown, options).launch(delay, options).paced;
}
