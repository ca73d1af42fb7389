import { toNumber } from '../check';
import { timeout } from '../timer/timeout';
import type { Timer, TimerOptions } from '../timer/types';
import { outcomeOf } from './when-finished';

/** Options of `sleep`, `withTimeout` and `watchdog`. */
export interface WaitOptions extends Pick<TimerOptions, 'clock' | 'group' | 'id' | 'pauseWhen'> {
  /** Aborting ends the wait, which rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** A name, to tell it apart in a group's `list()`. */
  label?: string | undefined;
}

/**
 * Resolves after `ms`. Rejects with the signal's reason if it is aborted first.
 *
 * @example
 * await sleep(500, { signal });
 */
export function sleep(ms: number, options: WaitOptions = {}): Promise<void> {
  try {
    return outcomeOf(startWait(ms, options), options.signal);
  } catch (error) {
    return Promise.reject(error);
  }
}

/** A timeout that is only there to be awaited. `null` or `false` would never settle. */
export const startWait = (ms: number, options: WaitOptions): Timer =>
  timeout(() => {}, toNumber(ms, 'delay', -Infinity), options);
