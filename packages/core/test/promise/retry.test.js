import { backoff, retry } from 'tickover';
import { expect, test, vi } from 'vitest';
import { follow } from '../../../../test/support/notes-server.js';
import { waitUntil } from '../../../../test/support/time.js';
import { fail, slowTask } from '../../../../test/support/tools.js';

const failingUntil = (attempt) =>
  slowTask(100, ({ count }) => (count < attempt ? fail(`error ${count}`) : 'token'));

test('it gives the first success', async () => {
  const task = failingUntil(2);
  const result = retry(task, 1000);
  await waitUntil(60_000);
  expect([await result, task.times, vi.getTimerCount()]).toEqual(['token', [0, 1100], 0]);
  expect(await retry(() => 'at once', 1000)).toBe('at once');
});

test.each([
  [1000, {}, [0, 1100, 2200]],
  [[500, 2000], { times: 4 }, [0, 600, 2700, 4800]],
  [backoff({ every: 500 }), {}, [0, 1100, 3200]],
  [({ error }) => error === 'error 1' && 1000, { times: Infinity }, [0, 1100]],
  [undefined, {}, [0, 1100, 3200]],
  [undefined, { times: 5 }, [0, 1100, 3200, 7300, 15_400]],
  [[10], {}, [0, 110, 220]],
  [[10, 20, 30, 40], {}, [0, 110, 230, 360, 500]],
  [[10, 20, 30, 40], { times: 2 }, [0, 110]],
  [null, {}, [0]],
  [1000, { times: 1 }, [0]],
])('with %s and %j it tries at %j, and gives the last error', async (schedule, options, times) => {
  const task = failingUntil(Infinity);
  const result = follow(retry(task, schedule, options));
  await waitUntil(60_000);
  expect([task.times, result.outcome]).toEqual([
    times,
    `error ${times.length} ${times.at(-1) + 100}`,
  ]);
});

test('an attempt that outlasts the timeout is aborted, and has failed', async () => {
  const task = slowTask(9000);
  const result = follow(retry(task, 1000, { timeout: 500, times: 2 }));
  await waitUntil(60_000);
  expect([result.outcome, task.signals[0].aborted]).toEqual(['TimeoutError 2000', true]);
});

test.each([
  ['an attempt', 50],
  ['a wait', 500],
])('an abort ends %s', async (_, time) => {
  const controller = new AbortController();
  const task = failingUntil(2);
  const result = follow(retry(task, 1000, { signal: controller.signal }));
  await waitUntil(time);
  controller.abort('left');
  await waitUntil(60_000);
  expect([result.outcome, task.times]).toEqual([`left ${time}`, [0]]);
});

test.each([
  ['left', 1000, { signal: AbortSignal.abort(new Error('left')) }],
  ['invalid times: 0', 1000, { times: 0 }],
  ['invalid delay: "soon"', 'soon', {}],
])('it makes no attempt, and rejects with "%s"', async (message, schedule, options) => {
  const task = vi.fn();
  await expect(retry(task, schedule, options)).rejects.toThrow(message);
  expect(task).not.toHaveBeenCalled();
});
