import { mount, name } from '#host';
import { serverClock } from 'tickover';
import { expect, test, vi } from 'vitest';
import { waitUntil } from '../support/time.js';
import { fail, noop, recorder, shiftWallTime, slowTask, takeLogs } from '../support/tools.js';

const FAST = 180_000;
const HOUR = 3_600_000;

/** The server's time is `performance.now()`. It answers in 100 ms, and the device is 3 minutes fast. */
function wrongDevice(answer = () => performance.now() - 50) {
  shiftWallTime(FAST);
  const source = slowTask(100, answer);
  return { source, clock: serverClock(source) };
}

test("a countdown waits for the server's time, and ends by it though the clock is then set", async () => {
  const { clock, source } = wrongDevice();
  const onFinish = recorder();
  const made = mount('countdown', noop, { until: 5000 }, { clock, onFinish });
  expect([made.read('remaining'), made.read('status')]).toEqual([
    name === 'core' ? 1000 : undefined,
    'running',
  ]);
  await waitUntil(1500);
  expect([made.read('remaining'), source.times]).toEqual([4000, [0, 100, 200]]);
  shiftWallTime(HOUR);
  await waitUntil(4999);
  expect(made.read('remaining')).toBe(1000);
  await waitUntil(6000);
  expect([made.read('remaining'), onFinish.times, vi.getTimerCount()]).toEqual([0, [5000], 0]);
});

test('a paused countdown to a date gets the time too', async () => {
  const made = mount(
    'countdown',
    noop,
    { until: 5000 },
    { clock: wrongDevice().clock, pauseWhen: true },
  );
  await waitUntil(1500);
  expect(made.read('remaining')).toBe(5000);
});

test("with the endpoint down a countdown shows the device's time after 5 s, and its removal ends the retries", async () => {
  const { clock } = wrongDevice(() => fail());
  const made = mount('countdown', noop, { until: HOUR }, { clock });
  await waitUntil(5000);
  expect([made.read('remaining'), takeLogs().length]).toEqual([HOUR - FAST - 5000, 1]);
  made.unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test("a poll's updatedAt moves with a correction", async () => {
  const { clock } = wrongDevice();
  const made = mount('poll', noop, HOUR, { clock });
  await waitUntil(10);
  expect(made.read('updatedAt')).toBe(FAST);
  mount('deadline', noop, HOUR, { clock });
  await waitUntil(500);
  expect(made.read('updatedAt')).toBe(0);
});
