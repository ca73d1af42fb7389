import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import {
  autosave,
  countdown,
  deadline,
  frameClock,
  idleClock,
  interval,
  now,
  offline,
  pageHidden,
  poll,
  serverClock,
  sleep,
  stopwatch,
  timeout,
} from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fail, noop, recorder, shiftWallTime } from '../../../test/support/tools.js';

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

const ownClock = {
  now: () => performance.now(),
  setTimeout: (callback, ms) => setTimeout(callback, ms),
  clearTimeout: (id) => clearTimeout(id),
};

describe.each([
  ['the default clock', undefined],
  ['one custom clock', ownClock],
])('two requests on %s', (_, clock) => {
  const tolerant = { clock, tolerance: 100 };
  const STARTS = [
    ['a deadline', (callback) => deadline(callback, 1500, { clock }).stop],
    ['a tolerant timeout', (callback) => timeout(callback, 1500, tolerant).stop],
    ['a tolerant interval', (callback) => interval(callback, 1500, tolerant).stop],
    ['a countdown', (onFinish) => countdown({ until: 1500 }, { clock, onFinish }).stop],
    ['a tolerant countdown', (onFinish) => countdown(1500, { ...tolerant, onFinish }).stop],
    ['a stopwatch', (onFinish) => stopwatch({ clock, limit: 1500, onFinish }).stop],
    ['now()', (listener) => now(1500, { clock }).subscribe(listener)],
  ];
  const storage = new AsyncLocalStorage();

  /** Starts it in each request, and returns the pairs of who started it and who it then ran in. */
  async function serve(start, between) {
    const seen = [];
    // At time 0 the scheduler takes each run for a new test, and shares nothing anyway.
    vi.advanceTimersByTime(100);
    for (const name of ['a', 'b']) {
      const callback = () => seen.push(name + storage.getStore());
      onTestFinished(storage.run(name, () => start(callback)));
      if (between) await between();
    }
    return seen;
  }

  test.each(STARTS)('each run %s in their own context, started in one run', async (_, start) => {
    const seen = await serve(start);
    vi.advanceTimersByTime(1500);
    expect(seen).toEqual(['aa', 'bb']);
  });

  test.each(STARTS)("never wait for %s on one another's timer", async (_, start) => {
    const owners = [];
    const wait = setTimeout;
    // As on Cloudflare Workers, a request's timers end with it.
    vi.stubGlobal('setTimeout', (callback, ms) => {
      const owner = storage.getStore();
      owners.push(owner);
      return wait(owner === 'a' ? noop : () => storage.run(owner, callback), ms);
    });
    const seen = await serve(start, () => Promise.resolve());
    vi.advanceTimersByTime(1500);
    expect([seen, owners.includes('b')]).toEqual([['bb'], true]);
  });

  test('each run a deadline in their own context after a jump of the clock', async () => {
    const seen = await serve((callback) => deadline(callback, 60_000, { clock }).stop, noop);
    shiftWallTime(60_000);
    vi.advanceTimersByTime(1000);
    expect(seen).toEqual(['aa', 'bb']);
  });
});

test('timers of separate runs still share wake-ups on a manual clock', async () => {
  const clock = manualClock();
  clock.advance(10);
  timeout(noop, 50, { clock, tolerance: 100 });
  await Promise.resolve();
  timeout(noop, 50, { clock, tolerance: 100 });
  expect(clock.pending()).toEqual([100]);
});

test.each([undefined, {}])('timers run where process is %o', (host) => {
  const callback = recorder();
  const real = process;
  globalThis.process = host;
  try {
    timeout(callback, 100);
  } finally {
    globalThis.process = real;
  }
  vi.advanceTimersByTime(100);
  expect(callback.times).toEqual([100]);
});

test("where `process` throws, as in Next's edge runtime, timers run in their own context", () => {
  vi.stubGlobal('AsyncLocalStorage', AsyncLocalStorage);
  vi.spyOn(process, 'getBuiltinModule').mockImplementation(() => fail());
  const storage = new AsyncLocalStorage();
  const seen = [];
  for (const name of ['a', 'b']) {
    storage.run(name, () => timeout(() => seen.push(storage.getStore()), 100));
  }
  vi.advanceTimersByTime(100);
  expect(seen).toEqual(['a', 'b']);
});

test.each([
  ["a browser's worker asks and takes a time", ['WorkerNavigator'], [5000, 9000]],
  ["Deno's worker does neither", ['WorkerNavigator', 'Deno'], [undefined, undefined]],
  ['a Cloudflare Worker does neither', ['WorkerGlobalScope'], [undefined, undefined]],
])('a serverClock in %s', async (_, globals, expected) => {
  for (const name of globals) vi.stubGlobal(name, {});
  const clock = serverClock(() => 5000);
  onTestFinished(deadline(noop, 60_000, { clock }).stop);
  await vi.advanceTimersByTimeAsync(0);
  const asked = clock.offset();
  clock.set(9000);
  expect([asked, clock.offset()]).toEqual(expected);
});

test('a serverClock is the clock beneath: it asks nothing, sets no timer and delays no end', async () => {
  const source = vi.fn(() => 60_000);
  const reads = [vi.spyOn(Date, 'now'), vi.spyOn(performance, 'now')];
  const clock = serverClock(source);
  clock.set(60_000);
  // Next.js refuses to prerender what reads the time.
  expect([...reads.map((read) => read.mock.calls), vi.getTimerCount()]).toEqual([[], [], 0]);

  const callback = recorder();
  deadline(callback, 200, { clock });
  expect(vi.getTimerCount()).toBe(1);
  await vi.advanceTimersByTimeAsync(200);
  expect([callback.times, clock.wallNow(), clock.offset()]).toEqual([[200], 200, undefined]);
  expect([source.mock.calls, vi.getTimerCount()]).toEqual([[], 0]);
});

test("one request's autosave does not wait for another's last call", () => {
  const store = vi.fn(() => new Promise(noop));
  for (const text of ['first', 'second']) {
    const note = autosave(store, 1000, { key: 1 });
    note.save(text);
    note[Symbol.dispose]();
  }
  expect(store.mock.calls.map(([text]) => text)).toEqual(['first', 'second']);
});
