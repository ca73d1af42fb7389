import { vi } from 'vitest';

/** Has the fake `setTimeout` pass for a browser's own, and returns the mock that counts its calls. */
export function asNativeTimers() {
  const host = vi.fn(setTimeout);
  host.toString = () => 'function setTimeout() { [native code] }';
  vi.stubGlobal('setTimeout', host);
  return host;
}

/**
 * Keeps the thread busy on demand: `busy(ms)` lets time pass on `performance.now` and `Date.now`
 * alike, and runs no timer.
 */
export function busyThread() {
  const [now, wallNow] = [performance.now.bind(performance), Date.now];
  let until = 0;
  const ahead = () => Math.max(0, until - now());
  vi.spyOn(performance, 'now').mockImplementation(() => now() + ahead());
  vi.spyOn(Date, 'now').mockImplementation(() => wallNow() + ahead());

  const wait = setTimeout;
  vi.stubGlobal('setTimeout', (callback, ms) => wait(callback, ms + ahead()));
  return (ms) => void (until = performance.now() + ms);
}
