import * as tickover from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { noop, recorder } from '../../../../test/support/tools.js';

async function* stream() {
  yield 1;
}

const USERS = {
  ...Object.fromEntries(
    ['timeout', 'interval', 'loop', 'poll', 'debounce', 'throttle', 'deadline'].map((name) => [
      name,
      (options) => tickover[name](noop, 100, options),
    ]),
  ),
  ...Object.fromEntries(
    ['countdown', 'idle', 'sleep', 'ticks'].map((name) => [
      name,
      (options) => tickover[name](100, options),
    ]),
  ),
  stopwatch: (options) => tickover.stopwatch(options),
  frameLoop: (options) => tickover.frameLoop(noop, options),
  withTimeout: (options) => tickover.withTimeout(noop, 100, options),
  watchdog: (options) => tickover.watchdog(stream(), 100, options).next(),
};

test.each(Object.keys(USERS))('%s refuses a controller in place of its signal', async (name) => {
  const use = async () => USERS[name]({ signal: new AbortController() });
  await expect(use).rejects.toThrow(/^tickover: invalid signal: .*controller\.signal/);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['abort', '"abort"'],
  [true, 'true'],
  [{ current: null }, '{"current":null}'],
])('a signal of %o is refused, and named', (signal, shown) => {
  expect(() => tickover.timeout(noop, 100, { signal })).toThrow(`invalid signal: ${shown}`);
});

describe('an interval', () => {
  test.each([undefined, null, false])('takes %s for no signal', (signal) => {
    const timer = tickover.interval(noop, 100, { signal });
    expect(timer.status).toBe('running');
    timer.stop();
  });

  test('is stopped by a signal that is no AbortSignal of this realm', () => {
    const signal = Object.assign(new EventTarget(), { aborted: false });
    const call = recorder();
    const timer = tickover.interval(call, 100, { signal });
    vi.advanceTimersByTime(150);
    Object.assign(signal, { aborted: true }).dispatchEvent(new Event('abort'));
    vi.advanceTimersByTime(150);
    expect([call.times, timer.status]).toEqual([[100], 'stopped']);
  });
});
