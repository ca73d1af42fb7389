import { type Controls, FrameLoopEngine, type FrameLoopOptions } from 'tickover';
import { bindEngine } from './bind-engine';
import type { Reactive } from './options';
import { resultOf } from './result';

/**
 * Calls `callback` once a frame, with the ms since its previous frame. Time spent paused or hidden
 * is left out. Its `status` is reactive.
 *
 * @example
 * createFrameLoop((delta) => moveBall(delta), { pauseWhen: () => !playing() });
 */
export function createFrameLoop(
  callback: (delta: number) => unknown,
  options?: Reactive<FrameLoopOptions>,
): Controls {
  const create = (fixed: FrameLoopOptions): FrameLoopEngine => new FrameLoopEngine(callback, fixed);
  return resultOf(bindEngine(create, { value: true }, options));
}
