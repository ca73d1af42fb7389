import { createRoot } from 'solid-js';
import { isServer } from 'solid-js/web';
import { timeout } from 'tickover';
import * as primitives from 'tickover/solid';
import { expect, test, vi } from 'vitest';

test.each([
  ['values', (value) => value],
  ['accessors', (value) => () => value],
])("on Solid's server build, given %s, no timer starts", (_, given) => {
  const call = vi.fn();
  const read = vi.fn((previous) => previous + 1);
  let end;
  const values = createRoot((dispose) => {
    end = dispose;
    primitives.makeTimer(call, 100, setInterval);
    primitives.createTimer(call, given(100), setTimeout);
    primitives.createTimer(call, given(100), call);
    primitives.createTimeoutLoop(call, given(100));
    primitives.createTimeout(call, given(100)).restart();
    primitives.createInterval(call, given(100), { immediate: true });
    primitives.createLoop(call, given(100));
    primitives.createDeadline(call, given(0));
    primitives.createDebouncedCallback(call, given(100))();
    timeout(call, 100, { group: primitives.createTimerGroup() });
    return [
      primitives.createPolled(read, given(100), 41),
      primitives.createIntervalCounter(given(100)),
      primitives.createPolledAsync(call, given(100)).data,
      primitives.createCountdown(given(5000)).remaining,
      primitives.createCountdown({ until: given(5000) }).remaining,
      primitives.createCountdown(given({ until: 5000 }), { serverValue: -1 }).remaining,
      primitives.createStopwatch().elapsed,
      primitives.createNow(given(1000)),
      primitives.createNow(given(1000), { serverValue: -1 }),
    ];
  });

  expect(isServer).toBe(true);
  const expected = [42, 0, undefined, 5000, undefined, -1, 0, undefined, -1];
  expect([...values, ...values].map((value) => value())).toEqual([...expected, ...expected]);
  end();
  expect([call.mock.calls, read.mock.calls, vi.getTimerCount()]).toEqual([[], [[41]], 0]);
});
