import {
  countdown,
  deadline,
  debounce,
  frameLoop,
  idle,
  interval,
  loop,
  poll,
  sleep,
  stopwatch,
  throttle,
  ticks,
  timeout,
  watchdog,
  withTimeout,
} from 'tickover';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { noop } from '../../../../test/support/tools.js';
import { listen } from '../../src/conditions/listen';

const never = () => new Promise(noop);

function guardedController() {
  const controller = new AbortController();
  controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
  return controller;
}

const TIMERS = [
  ['timeout', (call, signal) => timeout(call, 100, { signal })],
  ['interval', (call, signal) => interval(call, 100, { signal })],
  ['loop', (call, signal) => loop(call, 100, { signal })],
  ['poll', (call, signal) => poll(call, 100, { signal })],
  ['debounce', (call, signal) => debounce(call, 100, { signal })()],
  ['throttle', (call, signal) => throttle(call, 100, { signal, leading: false })()],
  ['deadline', (call, signal) => deadline(call, 100, { signal })],
  ['countdown', (onFinish, signal) => countdown(100, { signal, onFinish })],
  ['stopwatch', (onFinish, signal) => stopwatch({ limit: 100, signal, onFinish })],
  ['frameLoop', (call, signal) => frameLoop(call, { signal })],
  ['idle', (onIdle, signal) => idle(100, { signal, onIdle })],
];

const stuck = { [Symbol.asyncIterator]: () => ({ next: never }) };

const WAITS = [
  ['sleep', (signal) => sleep(100, { signal })],
  ['withTimeout', (signal) => withTimeout(never, 100, { signal })],
  ['watchdog', (signal) => watchdog(stuck, 100, { signal }).next()],
];

describe('when an earlier abort listener stops propagation', () => {
  test.each(TIMERS)('%s still stops', (_, start) => {
    const controller = guardedController();
    const call = vi.fn();
    start(call, controller.signal);
    call.mockClear();
    controller.abort();
    expect(vi.getTimerCount()).toBe(0);
    vi.advanceTimersByTime(1000);
    expect(call).not.toHaveBeenCalled();
  });

  test.each(WAITS)('%s still rejects with the reason', async (_, start) => {
    const controller = guardedController();
    const outcome = start(controller.signal).catch((reason) => reason);
    controller.abort('why');
    expect(vi.getTimerCount()).toBe(0);
    expect(await outcome).toBe('why');
  });

  test('ticks still ends', async () => {
    const controller = guardedController();
    const next = ticks(100, { signal: controller.signal }).next();
    controller.abort();
    expect(vi.getTimerCount()).toBe(0);
    expect(await next).toEqual({ done: true, value: undefined });
  });

  test("a poll's run in flight is still aborted", () => {
    const controller = guardedController();
    const fetcher = vi.fn(never);
    poll(fetcher, 100, { signal: controller.signal });
    controller.abort();
    expect(fetcher.mock.calls[0][0].signal.aborted).toBe(true);
  });

  test('a signal that earlier timers have used and released still stops a new one', () => {
    const controller = guardedController();
    timeout(noop, 100, { signal: controller.signal }).stop();
    interval(noop, 100, { signal: controller.signal });
    controller.abort();
    expect(vi.getTimerCount()).toBe(0);
  });
});

// So it is in Safari before 17.4, and on Cloudflare Workers, whose `any` listens as we do.
describe('where nothing can hear such an abort', () => {
  beforeEach(() => void vi.spyOn(AbortSignal, 'any').mockReturnValue(undefined));

  test.each(TIMERS)('%s stops when it is next due, with no call', (_, start) => {
    const controller = guardedController();
    const call = vi.fn();
    start(call, controller.signal);
    call.mockClear();
    controller.abort();
    vi.advanceTimersByTime(100);
    expect([call.mock.calls, vi.getTimerCount()]).toEqual([[], 0]);
  });

  test.each(WAITS)('%s rejects with the reason when it is due', async (_, start) => {
    const controller = guardedController();
    const outcome = start(controller.signal).catch((reason) => reason);
    controller.abort('why');
    vi.advanceTimersByTime(100);
    expect(await outcome).toBe('why');
  });
});

test('a listener is called once for an abort', () => {
  const controller = new AbortController();
  const listener = vi.fn();
  listen(controller.signal, 'abort', listener);
  controller.abort();
  expect(listener).toHaveBeenCalledTimes(1);
});

test("a polyfill's signal, which has no AbortSignal.any, stops a timer", () => {
  const signal = Object.assign(new EventTarget(), { aborted: false });
  interval(noop, 100, { signal });
  signal.aborted = true;
  signal.dispatchEvent(new Event('abort'));
  expect(vi.getTimerCount()).toBe(0);
});
