import {
  type Loop,
  LoopEngine,
  type LoopOptions,
  type RunContext,
  type Schedule,
} from 'tickover/internal';
import { useEngine } from './internal/use-engine';

/**
 * Runs the newest `task` on mount, and again after each wait, never overlapping and without
 * rendering. Unmounting aborts the run in flight. Returns the same loop in every render.
 *
 * @example
 * useLoop(({ signal }) => sendHeartbeat(page, signal), 10_000, { immediate: false });
 */
export function useLoop<T>(
  task: (run: RunContext) => T | PromiseLike<T>,
  schedule: Schedule<T>,
  options?: LoopOptions,
): Loop<T> {
  return useEngine((setup) => new LoopEngine<T>(task, setup), schedule, options, task).handle;
}
