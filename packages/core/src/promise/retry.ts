import { checkCallback, toNumber } from '../check';
import type { ClockOption } from '../clock/clock';
import { poll } from '../loop/poll';
import { type LastRun, nextDelay, type Schedule, toSchedule } from '../loop/schedule';
import type { RunContext } from '../loop/types';
import { outcomeOf } from './when-finished';

/** Options of `retry`. */
export interface RetryOptions extends ClockOption {
  /** The most attempts, the first included. Default: 3. */
  times?: number | undefined;
  /** Aborts an attempt after this many ms, as a failure with a `TimeoutError`. */
  timeout?: number | undefined;
  /** Aborting ends the attempt or the wait, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/**
 * Runs `task` until it succeeds, with the schedule's wait after each failure. Gives the first
 * success, or rejects with the last error. A schedule that gives `null` or `false` gives up early.
 *
 * @example
 * const token = await retry(({ signal }) => refreshToken(signal), [1000, 5000]);
 */
export async function retry<T>(
  task: (attempt: RunContext) => T | PromiseLike<T>,
  schedule: Schedule<undefined>,
  options: RetryOptions = {},
): Promise<T> {
  const { clock, timeout, signal } = options;
  const times = toNumber(options.times ?? 3, 'times', 1);
  const waits = toSchedule(schedule);
  checkCallback(task);

  function nextWait(last: LastRun<T>): number | null {
    const delay = last.failures
      ? nextDelay(waits, last.count - 1, { ...last, data: undefined })
      : null;
    return typeof delay === 'number' ? delay : null;
  }

  // It takes an error of the schedule too.
  let error: unknown;
  const onError = (thrown: unknown): void => void (error = thrown);
  const run = ({ signal, count }: RunContext): T | PromiseLike<T> => task({ signal, count });
  const attempts = poll<T>(run, nextWait, { clock, timeout, signal, times, onError });
  await outcomeOf(attempts, signal);
  if (attempts.failures) throw error;
  return attempts.data as T;
}
