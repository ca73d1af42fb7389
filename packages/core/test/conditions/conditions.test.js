import { interval, offline, pageHidden } from 'tickover';
import { expect, test, vi } from 'vitest';
import { noop, setPageHidden } from '../../../../test/support/tools.js';

test('pageHidden has one host listener, and only while it is used', () => {
  const add = vi.spyOn(document, 'addEventListener');
  const remove = vi.spyOn(document, 'removeEventListener');
  const [first, second] = [1, 2].map(() => interval(noop, 100, { pauseWhen: pageHidden }));
  first.stop();
  setPageHidden(true);
  expect([second.status, vi.getTimerCount(), remove.mock.calls]).toEqual(['paused', 0, []]);
  second.stop();
  expect(add).toHaveBeenCalledTimes(1);
  expect(remove.mock.calls).toEqual(add.mock.calls);
});

test('offline follows the browser both ways', () => {
  const seen = [];
  const unsubscribe = offline.subscribe(() => seen.push(offline.get()));
  for (const event of ['offline', 'online']) {
    vi.stubGlobal('navigator', { onLine: event === 'online' });
    dispatchEvent(new Event(event));
  }
  unsubscribe();
  expect(seen).toEqual([true, false]);
});

test('a signal stops all its timers, through one listener', () => {
  const controller = new AbortController();
  const { signal } = controller;
  const listen = vi.spyOn(signal, 'addEventListener');
  const timers = Array.from({ length: 20 }, () => interval(noop, 100, { signal }));
  timers[0].stop();
  controller.abort();
  expect([listen.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});
