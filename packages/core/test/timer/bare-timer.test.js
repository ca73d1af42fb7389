import { bareTimer } from 'tickover';
import { expect, test, vi } from 'vitest';
import { advanceTo } from '../../../../test/support/time.js';
import { noop, recorder } from '../../../../test/support/tools.js';

/** The times of the calls within a second. `delays` maps a time to the delay that is given then. */
function callTimes(delays, repeats, policy) {
  const callback = recorder();
  const setDelay = bareTimer(callback, repeats, undefined, policy);
  for (const [time, delay] of Object.entries(delays)) {
    advanceTo(Number(time));
    setDelay(delay);
  }
  advanceTo(1000);
  return callback.times;
}

test.each([
  [{ 0: 400 }, [400]],
  [{ 0: 0 }, [0]],
  [{ 0: 400, 100: 800 }, [700]],
  [{ 0: 400, 100: false, 300: 400 }, [600]],
  [{ 0: 400, 100: null, 300: 400 }, [700]],
  [{ 0: 400, 100: undefined }, []],
  [{ 0: 100, 200: 300 }, [100]],
  [{ 0: 100, 200: false, 300: 100 }, [100]],
  [{ 0: 100, 200: null, 300: 100 }, [100, 400]],
])('a bare timeout given %o calls at %o', (delays, times) => {
  expect(callTimes(delays, false)).toEqual(times);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  [{ 0: 400 }, undefined, [400, 800]],
  [{ 0: 200, 250: 400 }, undefined, [200, 550, 950]],
  [{ 0: 200, 250: 400 }, 'restart', [200, 650]],
  [{ 0: 200, 250: false, 700: 200 }, undefined, [200, 850]],
  [{ 0: 200, 250: null, 700: 200 }, undefined, [200, 900]],
])('a bare interval given %o, with the policy %s, calls at %o', (delays, policy, times) => {
  expect(callTimes(delays, true, policy)).toEqual(times);
});

test('a bare timer names a bad callback or delay', () => {
  expect(() => bareTimer('tick', true)).toThrow(/callback.*tick/);
  expect(() => bareTimer(noop, true)(-5)).toThrow(/delay.*-5/);
});
