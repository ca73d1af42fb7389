import { onFrames } from '../animation/frames';
import { progressEngine, type ProgressEngine, type Progressing } from '../animation/progress';
import { onAdvance } from '../clock/on-advance';
import { subscribedIf } from '../conditions/listen';
import { asShown } from './preview';
import type { View } from './view';

/** A timer's progress as of the last frame. On a `manualClock`, each advance is a frame. */
export class FramedProgress implements View<number> {
  readonly #engine: ProgressEngine;
  #atFrame = Infinity;

  constructor(timer: Progressing) {
    this.#engine = progressEngine(timer);
  }

  /** Between frames it moves only if the timer pauses or goes back, so a render causes no other. */
  get(onServer?: boolean): number {
    const engine = asShown(this.#engine.current());
    const progress = engine.progress();
    if (!engine.active) return progress;
    return onServer ? 0 : Math.min(progress, this.#atFrame);
  }

  /** Calls `listener` in each frame while the timer runs, and whenever it may have changed. */
  watch(listener: () => void): () => void {
    const engine = this.#engine;
    let endFrames: (() => void) | undefined;
    const show = (progress: number): void => {
      this.#atFrame = progress;
      listener();
    };
    const frame = (): void => show(engine.progress());
    const update = (): void => {
      const moves = engine.active && engine.length < Infinity;
      const progress = engine.progress();
      const shown = endFrames && moves ? Math.min(progress, this.#atFrame) : progress;
      endFrames = subscribedIf(
        moves,
        endFrames,
        () => onAdvance(engine.clock, frame) ?? onFrames(frame),
      );
      show(shown);
    };
    const unwatch = engine.watch(update);
    update();
    return () => {
      unwatch();
      endFrames?.();
      this.#atFrame = Infinity;
    };
  }
}
