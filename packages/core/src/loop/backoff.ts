import { check, toNumber } from '../check';
import type { LastRun } from './schedule';

/** Options of `backoff`. */
export interface BackoffOptions {
  /** The wait in ms after a success. */
  every: number;
  /** What each consecutive failure multiplies the wait by. Default: 2. */
  factor?: number | undefined;
  /** The longest wait in ms. Default: no limit. */
  max?: number | undefined;
  /** Moves each wait at random by up to this fraction, from 0 to 1, before `max`. Default: 0. */
  jitter?: number | undefined;
}

/**
 * A schedule that waits `every * factor ** failures` ms.
 *
 * @example
 * poll(fetchStatus, backoff({ every: 1000, max: 30_000, jitter: 0.2 }));
 */
export function backoff(options: BackoffOptions): (last: Pick<LastRun, 'failures'>) => number {
  const every = toNumber(options?.every, 'every');
  const factor = toNumber(options.factor ?? 2, 'factor');
  const max = toNumber(options.max ?? Infinity, 'max');
  const jitter = toNumber(options.jitter ?? 0, 'jitter');
  check(jitter <= 1, 'jitter', jitter);

  return ({ failures }) => {
    const wait = every * factor ** failures * (1 + jitter * (2 * Math.random() - 1));
    // After enough failures the power is Infinity, and 0 times that is NaN.
    return Math.min(wait || 0, max);
  };
}
