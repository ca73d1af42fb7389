/**
 * What `withTimeout`, `watchdog` and the `timeout` option of a loop fail with.
 *
 * @example
 * if (job.error instanceof TimeoutError) console.log('The server is slow');
 */
export class TimeoutError extends Error {
  override name = 'TimeoutError';

  constructor(message = 'tickover: timed out') {
    super(message);
  }
}

export const timedOutAfter = (ms: unknown): TimeoutError =>
  new TimeoutError(`tickover: timed out after ${String(ms)} ms`);
