import { act, inRoot } from '#host';
import { createSignal } from 'solid-js';
import { createTimeoutLoop } from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { recorder } from '../../../test/support/tools.js';

function loop(also) {
  const [delay, setDelay] = createSignal(100);
  const callback = recorder(() => also?.(setDelay));
  inRoot(() => createTimeoutLoop(callback, delay));
  return [callback.times, setDelay];
}

describe.each([
  [200, [100, 200, 400, 600]],
  [50, [100, 200, 250, 300, 350, 400, 450, 500, 550, 600]],
  [false, [100, 200]],
])('a delay of %s, set after the first call, leaves the pending wait alone', (next, expected) => {
  test('with no flush between the call and the write', () => {
    const [times, setDelay] = loop();
    vi.advanceTimersByTime(100);
    act(() => setDelay(next));
    advance(500);
    expect(times).toEqual(expected);
  });

  test('with a flush between them', () => {
    const [times, setDelay] = loop();
    advance(100);
    act(() => setDelay(next));
    advance(500);
    expect(times).toEqual(expected);
  });

  test('with no flush by hand at all', async () => {
    const [times, setDelay] = loop();
    await vi.advanceTimersByTimeAsync(100);
    setDelay(next);
    await vi.advanceTimersByTimeAsync(500);
    expect(times).toEqual(expected);
  });

  test('with a write in the run of the call, and flushes left to Solid', async () => {
    const [times, setDelay] = loop();
    vi.advanceTimersByTime(150);
    setDelay(next);
    await vi.advanceTimersByTimeAsync(450);
    expect(times).toEqual(expected);
  });
});

describe.each([
  [200, [100, 300, 500]],
  [false, [100]],
])('a delay of %s that the callback sets is the next wait', (next, expected) => {
  test('with flushes by hand', () => {
    const [times] = loop((setDelay) => setDelay(next));
    for (let step = 0; step < 5; step++) advance(100);
    expect(times).toEqual(expected);
  });

  test('with flushes left to Solid', async () => {
    const [times] = loop((setDelay) => setDelay(next));
    await waitUntil(500);
    expect(times).toEqual(expected);
  });
});

test.each([null, undefined])('after a delay of %s, a number starts it again', async (off) => {
  const [times, setDelay] = loop();
  act(() => setDelay(off));
  await waitUntil(1000);
  act(() => setDelay(50));
  await waitUntil(1100);
  expect(times).toEqual([100, 1050, 1100]);
});

test('a callback that ends its owner is the last', async () => {
  const callback = recorder(() => dispose());
  const [, dispose] = inRoot(() => createTimeoutLoop(callback, () => 100));
  await waitUntil(1000);
  expect([callback.times, vi.getTimerCount()]).toEqual([[100], 0]);
});
