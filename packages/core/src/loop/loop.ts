import { launch } from '../timer/bindable';
import { COUNT, expose } from '../timer/handle';
import { Runner } from './runner';
import type { Schedule } from './schedule';
import type { Loop, LoopOptions, RunContext } from './types';

export class LoopEngine<T> extends Runner<T> {
  protected createHandle(): Loop<T> {
    return expose(this, this.methods(), COUNT);
  }

  protected reportFailure(error: unknown): void {
    this.attempt(() => {
      throw error;
    });
  }
}

/**
 * Runs `task` now, and again each time that it has settled and the schedule's wait has passed.
 * A failure is passed to `onError`, or surfaces as uncaught, and the loop continues.
 *
 * @example
 * loop(({ signal }) => fetch('/heartbeat', { signal }), 10_000);
 */
export function loop<T>(
  task: (run: RunContext) => T | PromiseLike<T>,
  schedule: Schedule<T>,
  options: LoopOptions = {},
): Loop<T> {
  return launch(new LoopEngine<T>(task, options), schedule, options).handle;
}
