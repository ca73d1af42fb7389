import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import {
  deadline,
  frameClock,
  idleClock,
  offline,
  pageHidden,
  poll,
  sleep,
  timeout,
} from 'tickover';
import { expect, onTestFinished, test, vi } from 'vitest';
import { recorder } from '../../../test/support/tools.js';

test('with no DOM, conditions are false and everything still runs', () => {
  const callback = recorder();
  timeout(callback, 100, { pauseWhen: [pageHidden, offline] });
  deadline(callback, 200);
  vi.advanceTimersByTime(200);
  expect([typeof document, callback.times]).toEqual(['undefined', [100, 200]]);
});

test.each([frameClock, idleClock])('a clock whose API is missing is the default one', (clock) => {
  const callback = recorder();
  timeout(callback, 100, { clock });
  timeout(callback, 200, { clock }).stop();
  expect(vi.getTimerCount()).toBe(1);
  vi.advanceTimersByTime(200);
  expect(callback.times).toEqual([100]);
});

test('10,000 sleeps share one listener on a long-lived signal, and leave none', async () => {
  const { signal } = new AbortController();
  for (let round = 0; round < 100; round++) {
    const sleeps = Array.from({ length: 100 }, () => sleep(1, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    vi.advanceTimersByTime(1);
    await Promise.all(sleeps);
  }
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('a poll fetches from a real server, and stopping it closes the connection', async () => {
  vi.useRealTimers();
  let answered = 0;
  const server = createServer((_, response) => {
    if (answered < 2) response.end(`answer ${++answered}`);
    else server.emit('hanging', response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  const url = `http://127.0.0.1:${server.address().port}`;
  const job = poll(async ({ signal }) => (await fetch(url, { signal })).text(), 1);
  const [response] = await once(server, 'hanging');
  job.stop();
  await once(response.socket, 'close');
  expect([job.data, job.error, response.writableEnded]).toEqual(['answer 2', undefined, false]);
});
