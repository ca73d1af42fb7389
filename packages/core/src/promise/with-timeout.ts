import { check } from '../check';
import { timedOutAfter } from '../timer/timeout-error';
import { startWait, type WaitOptions } from './sleep';
import { outcomeOf } from './when-finished';

/**
 * Settles as `work` does, unless that takes longer than `ms`: then it rejects with a `TimeoutError`.
 * Given a function, it also aborts the signal that it passed.
 *
 * @example
 * const response = await withTimeout((signal) => fetch(url, { signal }), 5000);
 */
export function withTimeout<T>(
  work: PromiseLike<T> | ((signal: AbortSignal) => T | PromiseLike<T>),
  ms: number,
  options: WaitOptions = {},
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (typeof work !== 'function') {
      check(work?.then, 'work', work);
      // However this ends, a later rejection of the promise is not unhandled.
      work.then(undefined, () => {});
    }

    const limit = startWait(ms, options);
    const controller = new AbortController();
    let settled = false;
    const giveUp = (reason: unknown): void => {
      if (settled) return;
      reject(reason);
      controller.abort(reason);
    };
    outcomeOf(limit, options.signal).then(() => giveUp(timedOutAfter(ms)), giveUp);
    if (limit.status === 'stopped') return;

    const finishWith =
      <Value>(settle: (value: Value) => void) =>
      (value: Value): void => {
        // Once the limit has ended, its outcome stands, even if it has yet to be delivered.
        if (limit.status === 'finished' || limit.status === 'stopped') return;
        settled = true;
        limit.stop();
        settle(value);
      };
    new Promise<T>((adopt) => {
      adopt(typeof work === 'function' ? work(controller.signal) : work);
    }).then(finishWith(resolve), finishWith(reject));
  });
}
