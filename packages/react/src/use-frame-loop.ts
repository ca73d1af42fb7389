import { type Controls, FrameLoopEngine, type FrameLoopOptions } from 'tickover/internal';
import { useEngine } from './internal/use-engine';

/**
 * Calls the newest `callback` once a frame, with the ms since its previous frame, without rendering.
 * Time spent paused or hidden is left out. Returns the same controls in every render.
 *
 * @example
 * useFrameLoop((delta) => moveBall(delta), { pauseWhen: !playing });
 */
export function useFrameLoop(
  callback: (delta: number) => unknown,
  options?: FrameLoopOptions,
): Controls {
  return useEngine((setup) => new FrameLoopEngine(callback, setup), true, options, callback).handle;
}
