import { checkCallback, toNumber } from '../check';
import type { ClockOption } from '../clock/clock';
import { LoopEngine } from '../loop/loop';
import { type LastRun, nextDelay, type Schedule, toSchedule } from '../loop/schedule';
import type { RunContext } from '../loop/types';
import { launch } from '../timer/bindable';
import { outcomeOf } from './when-finished';

/** Options of `retry`. */
export interface RetryOptions extends ClockOption {
  /** The most attempts, the first included. Default: 3, or more if a list has waits for more. */
  times?: number | undefined;
  /** Aborts an attempt after this many ms, as a failure with a `TimeoutError`. */
  timeout?: number | undefined;
  /** Aborting ends the attempt or the wait, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

const doubling = ({ failures }: LastRun): number => 500 * 2 ** failures;

/**
 * Runs `task` until it succeeds, with the schedule's wait after each failure. Gives the first
 * success, or rejects with the last error. A schedule that gives `null` or `false` gives up early.
 * Without one it waits 1 s, and then twice as long each time.
 *
 * @example
 * const token = await retry(({ signal }) => refreshToken(signal), [1000, 5000]);
 */
export async function retry<T>(
  task: (attempt: RunContext) => T | PromiseLike<T>,
  schedule: Schedule<undefined> = doubling,
  options: RetryOptions = {},
): Promise<T> {
  const { clock, timeout, signal } = options;
  const waits = toSchedule(schedule);
  const listed = Array.isArray(waits) ? waits.length : 0;
  const times = toNumber(options.times ?? Math.max(listed + 1, 3), 'times', 1);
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
  const setup = { clock, timeout, signal, times, onError };
  const attempts = launch(new LoopEngine<T>(run, setup), nextWait, setup);
  await outcomeOf(attempts.handle, signal);
  if (attempts.state.failures) throw error;
  return attempts.state.data as T;
}
