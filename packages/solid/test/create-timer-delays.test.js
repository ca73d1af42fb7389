import { inRoot, signal } from '#host';
import { createInterval, createTimer } from 'tickover/solid';
import { expect, test, vi } from 'vitest';
import { advanceTo } from '../../../test/support/time.js';
import { noop, recorder, takeLogs } from '../../../test/support/tools.js';

/** The times of the calls within a second. `delays` maps a time to the delay that is given then. */
function callTimes(delays, repeats, policy) {
  const callback = recorder();
  const [delay, setDelay] = signal(null);
  inRoot(() => {
    if (policy) createInterval(callback, delay, { onDelayChange: policy });
    else createTimer(callback, delay, repeats ? setInterval : setTimeout);
  });
  for (const [time, next] of Object.entries(delays)) {
    advanceTo(Number(time));
    setDelay(next);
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
])('a timeout given %o calls at %o', (delays, times) => {
  expect(callTimes(delays, false)).toEqual(times);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  [{ 0: 400 }, undefined, [400, 800]],
  [{ 0: 200, 250: 400 }, undefined, [200, 550, 950]],
  [{ 0: 200, 250: 400 }, 'restart', [200, 650]],
  [{ 0: 200, 250: false, 700: 200 }, undefined, [200, 850]],
  [{ 0: 200, 250: null, 700: 200 }, undefined, [200, 900]],
])('an interval given %o, with the policy %s, calls at %o', (delays, policy, times) => {
  expect(callTimes(delays, true, policy)).toEqual(times);
});

test('a timer names a bad callback or delay', () => {
  expect(() => createTimer('tick', 100, setInterval)).toThrow(/callback.*tick/);
  inRoot(() => createTimer(noop, -5, setInterval));
  expect(takeLogs()).toEqual([expect.stringMatching(/delay.*-5/)]);
});
