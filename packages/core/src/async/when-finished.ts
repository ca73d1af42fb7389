import type { Controls } from '../timer/types';

/**
 * Resolves when a timer, loop or countdown finishes. Rejects with an `AbortError` if it is stopped
 * first. A pause or a `restart()` leaves it waiting.
 */
export function whenFinished(timer: Pick<Controls, 'status' | 'subscribe'>): Promise<void> {
  return outcomeOf(timer);
}

/** @internal As `whenFinished`, but rejects with the reason of `signal` if that is what stopped it. */
export function outcomeOf(
  timer: Pick<Controls, 'status' | 'subscribe' | 'readStatus'>,
  signal?: AbortSignal,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const look = (): void => {
      const status = timer.readStatus?.() ?? timer.status;
      if (status === 'finished') resolve();
      else if (status === 'stopped') reject(signal?.aborted ? signal.reason : abortError());
      else return;
      unsubscribe();
    };
    const unsubscribe = timer.subscribe(look);
    look();
  });
}

// Not a DOMException, which React Native lacks.
const abortError = (): Error =>
  Object.assign(new Error('tickover: the timer was stopped'), { name: 'AbortError' });
