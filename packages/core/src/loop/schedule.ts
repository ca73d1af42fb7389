import { check, toNumber } from '../check';
import { toDelay } from '../timer/delay';
import type { Delay } from '../timer/types';

/** What a schedule function is given about the runs so far. */
export interface LastRun<T = unknown> {
  /** Runs since the start. */
  readonly count: number;
  /** Failures since the last success. */
  readonly failures: number;
  /** The result of the last run that succeeded. */
  readonly data: T | undefined;
  /** What the last run failed with, or `undefined` after a success. */
  readonly error?: unknown;
}

/**
 * The wait between the end of one run and the start of the next: a delay; a list of ms, whose last
 * entry repeats; or a function that is asked after each run. From a function, `null` or
 * `undefined` finishes the loop and `false` pauses it until `resume()`.
 */
export type Schedule<T = unknown> = Delay | readonly number[] | ((last: LastRun<T>) => Delay);

export function toSchedule<T>(schedule: Schedule<T>): Schedule<T> {
  if (typeof schedule === 'function') return schedule;
  if (!Array.isArray(schedule)) return toDelay(schedule, true);
  check(schedule.length, 'schedule', schedule);
  return schedule.map((delay) => toNumber(delay, 'delay'));
}

/** The length of the wait with this `index`, counting from 0. */
export function nextDelay<T>(schedule: Schedule<T>, index: number, last: LastRun<T>): Delay {
  if (typeof schedule === 'function') return toDelay(schedule(last), true);
  if (!schedule || typeof schedule === 'number') return schedule;
  return schedule[Math.min(index, schedule.length - 1)];
}
