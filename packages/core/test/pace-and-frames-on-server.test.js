// @vitest-environment node
import { AsyncLocalStorage } from 'node:async_hooks';
import { debounce, frameLoop, idle, throttle, timeAgo } from 'tickover';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { noop } from '../../../test/support/tools.js';

function called(paced) {
  paced();
  return paced.cancel;
}

describe.each([
  ['debounce', (callback) => called(debounce(callback, 1000, { flushOnExit: true }))],
  ['throttle', (callback) => called(throttle(callback, 1000, { leading: false, tolerance: 100 }))],
  ['idle', (onIdle) => idle(1500, { onIdle }).stop],
  ['timeAgo', (listener) => timeAgo(-58_500).subscribe(listener)],
  ['frameLoop', (callback) => frameLoop(callback).stop],
])('with no DOM, the %s of each request', (_, start) => {
  const storage = new AsyncLocalStorage();

  /** The pairs of who started it and who it then ran in. */
  async function serve(between) {
    const seen = new Set();
    for (const name of ['a', 'b']) {
      onTestFinished(storage.run(name, start, () => void seen.add(name + storage.getStore())));
      if (between) await between();
    }
    vi.advanceTimersByTime(1500);
    return [typeof document, ...seen];
  }

  test('runs in its own context', async () => {
    expect(await serve()).toEqual(['undefined', 'aa', 'bb']);
  });

  test("does not wait on another's timer", async () => {
    const wait = setTimeout;
    // As on Cloudflare Workers, a request's timers end with it.
    vi.stubGlobal('setTimeout', (callback, ms) => {
      const owner = storage.getStore();
      return wait(owner === 'a' ? noop : () => storage.run(owner, callback), ms);
    });
    expect(await serve(noop)).toEqual(['undefined', 'bb']);
  });
});
