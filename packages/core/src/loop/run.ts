import type { Clock } from '../clock/clock';
import { Period } from '../timer/period';
import { timedOutAfter } from '../timer/timeout-error';

export interface Run {
  /** Calls the task. If that is synchronous, the run settles before this returns. */
  begin(): void;
  /** Aborts the task's signal, and ignores its outcome. */
  abort(): void;
}

/**
 * One run of a loop's task. It calls `onSettled` once, unless it is aborted first. At the time limit,
 * `grace` may put off the failure, to let an outcome that is on its way arrive.
 */
export function prepareRun(
  task: (signal: AbortSignal) => unknown,
  limit: number,
  clock: Clock,
  onSettled: (failed: boolean, outcome: unknown) => void,
  grace = (timeOut: () => void): void => timeOut(),
): Run {
  const controller = new AbortController();
  const { signal } = controller;
  let isOver = false;

  const settle = (failed: boolean, outcome: unknown): void => {
    if (signal.aborted) return;
    isOver = true;
    timeLimit.pause();
    onSettled(failed, outcome);
  };

  function timeOut(): void {
    if (isOver) return;
    const error = timedOutAfter(limit);
    controller.abort(error);
    // An abort listener may have stopped the loop.
    if (!isOver) onSettled(true, error);
  }
  const timeLimit = new Period(clock, false, () => grace(timeOut));

  return {
    begin() {
      timeLimit.setDelay(limit);
      timeLimit.resume();
      let result;
      try {
        result = task(signal) as Partial<PromiseLike<unknown>> | undefined;
      } catch (error) {
        return settle(true, error);
      }
      // Not awaited, so that one step of a fake clock gives every run of a synchronous task.
      if (typeof result?.then !== 'function') return settle(false, result);
      Promise.resolve(result).then(
        (value) => settle(false, value),
        (error: unknown) => settle(true, error),
      );
    },
    abort() {
      isOver = true;
      timeLimit.pause();
      controller.abort();
    },
  };
}
