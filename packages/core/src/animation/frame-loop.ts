import { nowOn } from '../clock/clock';
import { pageHidden } from '../conditions/conditions';
import { releaseAll, subscribedIf } from '../conditions/listen';
import { launch } from '../timer/bindable';
import { Engine } from '../timer/engine';
import { expose } from '../timer/handle';
import type { Controls, ReportOptions, SetupOptions } from '../timer/types';
import { onFrames } from './frames';

/** Options of a frame loop. */
export interface FrameLoopOptions extends SetupOptions, Omit<ReportOptions, 'onFinish'> {}

/** Its input is `true`, or `false` while its options are invalid. */
export class FrameLoopEngine extends Engine<boolean, FrameLoopOptions> {
  /** The time of its last frame or resumption. Unset while it is paused or the page is hidden. */
  private since: number | undefined;
  /** The ms that it counted between its last frame and a pause. */
  private carried = 0;
  #unsubscribe: (() => void) | undefined;

  setInput(enabled: boolean): void {
    this.input = enabled;
  }

  reset(): void {
    this.since = undefined;
    this.carried = 0;
  }

  protected act(): void {
    const { active, since } = this;
    if (active && !pageHidden.get()) {
      this.since ??= nowOn(this.clock);
    } else if (since !== undefined) {
      this.carried += nowOn(this.clock) - since;
      this.since = undefined;
    }

    this.#unsubscribe = subscribedIf(active, this.#unsubscribe, () => this.#listen());
  }

  protected observed(): unknown[] {
    return [this.status];
  }

  protected createHandle(): Controls {
    return expose(this);
  }

  #listen(): () => void {
    return releaseAll([
      onFrames((now) => this.#frame(now), this.clock),
      pageHidden.subscribe(() => this.sync()),
    ]);
  }

  #frame(now: number): void {
    if (this.since === undefined) return;
    const delta = this.carried + Math.max(0, now - this.since);
    const callback = this.callback as (delta: number) => unknown;
    this.since = now;
    this.carried = 0;
    this.attempt(() => callback(delta));
  }
}

/**
 * Calls `callback` once a frame, with the ms since its previous frame. Time spent paused or hidden
 * is left out.
 *
 * @example
 * const game = frameLoop((delta) => (ball.x += ball.speed * delta));
 */
export function frameLoop(
  callback: (delta: number) => unknown,
  options?: FrameLoopOptions,
): Controls {
  return launch(new FrameLoopEngine(callback, options), true, options).handle;
}
