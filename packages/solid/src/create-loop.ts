import { type Loop, LoopEngine, type LoopOptions as CoreOptions, type RunContext } from 'tickover';
import { bindLoop, type ScheduleSource } from './bind-loop';
import type { Reactive } from './options';
import { detached } from './reactivity';
import { resultOf } from './result';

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
