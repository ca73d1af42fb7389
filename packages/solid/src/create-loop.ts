import {
  type Loop,
  LoopEngine,
  type LoopOptions as CoreOptions,
  type RunContext,
} from 'tickover/internal';
import { bindLoop, type ScheduleSource } from './internal/bind-loop';
import type { Reactive } from './internal/options';
import { detached } from './internal/reactivity';
import { resultOf } from './internal/result';

/** Options of `createLoop`. */
export type LoopOptions = Reactive<CoreOptions>;

/**
 * Runs `task` now, and again after each wait, never overlapping. Disposal aborts the run in flight.
 * The loop's `status` and `count` are reactive.
 *
 * @example
 * createLoop(({ signal }) => sendHeartbeat(page(), signal), () => isOpen() && 10_000);
 */
export function createLoop<T>(
  task: (run: RunContext) => T | PromiseLike<T>,
  schedule: ScheduleSource<T>,
  options?: LoopOptions,
): Loop<T> {
  return resultOf(bindLoop((fixed) => new LoopEngine<T>(detached(task), fixed), schedule, options));
}
