import { serverClock, timerGroup } from 'tickover';
import { manualClock } from 'tickover/testing';
import { vi } from 'vitest';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const NOON = Date.UTC(2030, 0, 1, 12);

/**
 * A server whose time starts at noon, and a device that is `fast` ms ahead of it. Each of `trips` is
 * the ms that a request takes there and back, and the last repeats. `server.answer` can be replaced.
 */
export function world({ fast = 3 * MINUTE, trips = [[50, 50]] } = {}) {
  const device = manualClock({ wallTime: NOON + fast });
  const wait = (ms) => new Promise((resolve) => device.setTimeout(resolve, ms));
  let slept = 0;
  const server = {
    now: () => NOON + device.now() + slept,
    askedAt: [],
    async answer() {
      const [there, back] = trips[server.askedAt.length - 1] ?? trips.at(-1);
      await wait(there);
      const time = server.now();
      await wait(back);
      return time;
    },
  };
  const source = vi.fn((request) => {
    server.askedAt.push(device.now());
    return server.answer(request);
  });
  const clock = serverClock(source, { clock: device });
  const setDeviceClock = (ms) => device.setWallTime(device.wallNow() + ms);
  return {
    device,
    server,
    source,
    clock,
    options: { clock, group: timerGroup() },
    pass: device.advanceAsync,
    setDeviceClock,
    /** Monotonic time stands still while a machine sleeps. */
    sleep(ms) {
      slept += ms;
      setDeviceClock(ms);
    },
  };
}

export const hang = () => new Promise(() => {});
export const refuse = () => Promise.reject(new Error('offline'));
