import {
  type Controls,
  FrameLoopEngine,
  type FrameLoopOptions as CoreOptions,
} from 'tickover/internal';
import { bindEngine } from './internal/bind-engine';
import type { Reactive } from './internal/options';
import { resultOf } from './internal/result';

/** Options of `createFrameLoop`. */
export type FrameLoopOptions = Reactive<CoreOptions>;

/**
 * Calls `callback` once a frame, with the ms since its previous frame. Time spent paused or hidden
 * is left out. Its `status` is reactive.
 *
 * @example
 * createFrameLoop((delta) => moveBall(delta), { pauseWhen: () => !playing() });
 */
export function createFrameLoop(
  callback: (delta: number) => unknown,
  options?: FrameLoopOptions,
): Controls {
  const create = (fixed: CoreOptions): FrameLoopEngine => new FrameLoopEngine(callback, fixed);
  return resultOf(bindEngine(create, { value: true }, options));
}
