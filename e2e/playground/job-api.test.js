import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { serveSource } from './servers.js';

let server;
beforeAll(async () => void (server = await serveSource()));
afterAll(() => server?.close());

async function ask(query, init) {
  const response = await fetch(`${server.url}api/job?${query}`, init);
  return { status: response.status, ...(await response.json()) };
}

test('a job advances with time, and an answer takes its latency', async () => {
  const first = await ask('id=a');
  const start = performance.now();
  const second = await ask('id=a&attempt=1&latency=400');
  expect(performance.now() - start).toBeGreaterThan(390);
  expect(second.percent).toBeGreaterThan(first.percent);
});

test('a job ends at 100 percent', async () => {
  await ask('id=end');
  const later = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 60_000);
  onTestFinished(() => later.mockRestore());
  expect(await ask('id=end&attempt=1')).toEqual({ status: 200, percent: 100 });
});

test('a staged failure is no HTTP error, which a browser would log', async () => {
  expect(await ask('id=b&failureRate=100')).toEqual({ status: 200, error: 'The server is busy' });
});

test('all who make the same attempt get the same answer', async () => {
  const attempts = Array.from({ length: 40 }, (_, attempt) => attempt);
  const askAll = () => Promise.all(attempts.map((n) => ask(`id=c&attempt=${n}&failureRate=50`)));
  const answers = await askAll();
  expect(new Set(answers.map((answer) => 'error' in answer))).toEqual(new Set([true, false]));
  expect(await askAll()).toEqual(answers);
});

test.each([
  ['', 'id'],
  ['id=a%20b', 'id'],
  [`id=${'a'.repeat(33)}`, 'id'],
  ['id=a&attempt=first', 'attempt'],
  ['id=a&latency=', 'latency'],
  ['id=a&latency=-1', 'latency'],
  ['id=a&latency=5001', 'latency'],
  ['id=a&failureRate=often', 'failureRate'],
  ['id=a&failureRate=101', 'failureRate'],
])('"%s" is refused, naming %s', async (query, name) => {
  expect(await ask(query)).toEqual({ status: 400, error: expect.stringMatching(`^${name} must`) });
});

test('only GET is allowed', async () => {
  expect(await ask('id=a', { method: 'POST' })).toMatchObject({ status: 405 });
});
