import { loop, type Loop, type LoopOptions, type RunContext } from 'tickover';
import { undriven } from './drive';
import { reactive } from './fields';
import { detached } from './reactivity';
import { driveLoop, type ScheduleSource } from './schedule';

/**
 * Runs `task` now, and again after each wait, never overlapping. Disposal aborts the run in flight.
 * The loop's `status` and `count` are reactive.
 *
 * @example
 * createLoop(({ signal }) => saveDraft(text(), signal), () => dirty() && 10_000);
 */
export function createLoop<T>(
  task: (run: RunContext) => T | PromiseLike<T>,
  schedule: ScheduleSource<T>,
  options?: LoopOptions,
): Loop<T> {
  const engine = loop(detached(task), false, undriven(options));
  driveLoop(engine, schedule, undefined, (_key, next) => engine.setDelay(next));
  return reactive(engine);
}
