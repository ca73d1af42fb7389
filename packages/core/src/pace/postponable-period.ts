import { EPSILON, nowOn } from '../clock/clock';
import { nativeNow } from '../clock/host';
import { isReplaced, queueOf, type TimerQueue } from '../scheduler/timer-queue';
import { Period } from '../timer/period';
import type { LiveOptions } from '../timer/types';

/**
 * A period that can start over without touching its native timer: it records the new start, and
 * waits for the rest when the timer fires. A debounce may be called thousands of times a second.
 */
export class PostponablePeriod extends Period {
  /** The queue that it is scheduled on, while it may be postponed. */
  private queue: TimerQueue | undefined;
  /** Reads the time on that queue's clock, as quickly as that can be done. */
  private readTime: (() => number) | undefined;
  /** When it started over, if its timer is still set for an earlier start. */
  private restartedAt: number | undefined;

  /**
   * Starts over, or returns `false` if that takes a new timer. Only a page's native timer is kept:
   * a test may have cleared a fake one, and a server's belongs to the request that set it.
   */
  postpone(): boolean {
    const { queue } = this;
    if (!queue?.native || !queue.page || isReplaced(queue)) return false;
    const now = this.readTime!();
    // A timer that is already due would run ahead of those that were set before this call.
    if (now >= this.at) return false;
    this.restartedAt = now;
    return true;
  }

  override resume(justCalled?: boolean): void {
    if (this.prev) return;
    const now = nowOn(this.clock);
    super.resume(justCalled, now);
    if (!this.prev) return;
    this.queue = queueOf(this.clock, now);
    if (this.queue.native) this.readTime = nativeNow();
  }

  override pause(): void {
    this.applyRestart();
    super.pause();
  }

  override setDelay(ms: number, policy?: LiveOptions['onDelayChange']): void {
    if (ms !== this.length) this.applyRestart();
    super.setDelay(ms, policy);
  }

  override onTimeout(now: number): void {
    const { restartedAt } = this;
    // With no queue, the next call sets a new timer: a hidden tab slows a chain to one a minute.
    this.queue = this.restartedAt = undefined;
    if (restartedAt === undefined || restartedAt + this.length <= now + EPSILON) {
      return super.onTimeout(now);
    }
    this.reset();
    super.resume(false, restartedAt);
  }

  private applyRestart(): void {
    if (this.restartedAt !== undefined) this.beginWith(-Infinity, this.restartedAt);
    this.queue = this.restartedAt = undefined;
  }
}
