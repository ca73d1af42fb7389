import { engineBehind } from '../timer/handle';
import type { Controls } from '../timer/types';

/**
 * Resolves when a timer, loop or countdown finishes. Rejects with an `AbortError` if it is stopped
 * first. A pause or a `restart()` leaves it waiting.
 *
 * @example
 * await whenFinished(interval(blink, 500, { times: 3 }));
 */
export function whenFinished(timer: Pick<Controls, 'status' | 'subscribe'>): Promise<void> {
  return outcomeOf(timer);
}

/** As `whenFinished`, but rejects with the reason of `signal` if that is what stopped it. */
export function outcomeOf(
  timer: Pick<Controls, 'status' | 'subscribe'>,
  signal?: AbortSignal,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const settleIfEnded = (): void => {
      const { status } = engineBehind<Pick<Controls, 'status'>>(timer) ?? timer;
      if (status === 'finished') resolve();
      else if (status === 'stopped') reject(reasonOf(signal));
      else return;
      unsubscribe();
    };
    const unsubscribe = timer.subscribe(settleIfEnded);
    settleIfEnded();
  });
}

/** React Native has no `DOMException`, and its signals have no reason. */
function reasonOf(signal: AbortSignal | undefined): unknown {
  if (signal?.reason !== undefined) return signal.reason;
  return Object.assign(new Error('tickover: the timer was stopped'), { name: 'AbortError' });
}
