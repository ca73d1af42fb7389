import { createRoot } from 'solid-js';
import { isServer, renderToString } from 'solid-js/web';
import { pageHidden, timeout } from 'tickover';
import * as primitives from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { provide } from './provide.js';
import { FORMS, RESULTS } from './results.js';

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

/** What `read` gives in a render on the server, during which no timer may start. */
function rendered(read) {
  let value;
  let timers;
  renderToString(() => {
    const before = vi.getTimerCount();
    value = read();
    timers = vi.getTimerCount() - before;
    return '';
  });
  expect(timers).toBe(0);
  return value;
}

describe.each(FORMS)('a render on the server, given %s,', (_, given) => {
  describe.each(RESULTS)('of $name', ({ name, create, first }) => {
    test('shows what the first one in a browser does, short of the time of day', () => {
      const values = rendered(() => {
        const made = create(given);
        return Object.keys(first).map((it) => (made[it]?.call ? made[it]() : made[it]));
      });
      const expected = name.endsWith('to a date') ? { ...first, remaining: undefined } : first;
      expect(values).toEqual(Object.values(expected));
    });

    test('heeds a boolean in pauseWhen, and asks no condition', () => {
      const condition = { get: vi.fn(() => true), subscribe: vi.fn() };
      const statusWith = (reason) =>
        rendered(() => create(given, { pauseWhen: given(reason) }).status);
      const statuses = [true, false, condition, pageHidden].map(statusWith);
      expect(statuses).toEqual(['paused', 'running', 'running', 'running']);
      expect([condition.get.mock.calls, condition.subscribe.mock.calls]).toEqual([[], []]);
    });
  });

  test.each([
    ['a debounced value', () => primitives.createDebouncedValue(() => 'a', given(100)), 'a'],
    ['a throttled value', () => primitives.createThrottledValue(() => 'a', given(100)), 'a'],
    ['a label', () => primitives.createTimeAgo(given(0)), undefined],
    [
      'a label with a serverValue',
      () => primitives.createTimeAgo(given(0), { serverValue: '…' }),
      '…',
    ],
    ['a progress', () => primitives.createTimerProgress(primitives.createCountdown(given(100))), 0],
    [
      'a restored countdown',
      () => primitives.createCountdown(given(9000), { initialValue: 4000 }).remaining,
      4000,
    ],
    [
      'a restored stopwatch',
      () => primitives.createStopwatch({ initialValue: 4000 }).elapsed,
      4000,
    ],
    [
      'an immediate counter',
      () => primitives.createIntervalCounter(given(100), { immediate: true }),
      0,
    ],
  ])('of %s shows its first value', (_, create, value) => {
    expect(rendered(() => create()())).toBe(value);
  });

  test('calls no callback, whatever is asked of it', () => {
    const call = vi.fn();
    rendered(() => {
      primitives.createThrottledCallback(call, given(100))();
      primitives.createFrameLoop(call).restart();
      primitives
        .createIdle(given(100), { onIdle: call, onActive: call, channel: 'tabs' })
        .activate();
      primitives.createPolledAsync(call, given(100), { key: given('a') }).refresh();
      primitives.createTimerAnimation(primitives.createTimeout(call, given(100)), {});
    });
    vi.advanceTimersByTime(1000);
    expect(call).not.toHaveBeenCalled();
  });
});

test("two requests that render at once see nothing of each other's provider", () => {
  const { createCountdown, createNow, createTimeAgo } = primitives;
  const page = () => [createTimeAgo(0), createCountdown({ until: 600_000 }).remaining, createNow()];
  const requests = [
    { locale: 'de', serverNow: 180_000 },
    { locale: 'en', serverNow: new Date(300_000) },
    { serverNow: 60_000 },
  ].map((props) => createRoot(() => provide(props, page)));
  expect(requests.map((accessors) => accessors.map((read) => read()))).toEqual([
    ['vor 3 Minuten', 420_000, 180_000],
    ['5 minutes ago', 300_000, 300_000],
    [undefined, 540_000, 60_000],
  ]);
  expect(vi.getTimerCount()).toBe(0);
});

test('the end of a render does not fire a timeout with flushOnExit', () => {
  const call = vi.fn();
  createRoot((dispose) => {
    const options = { flushOnExit: true, group: primitives.createTimerGroup(), id: 'mail' };
    primitives.createTimeout(call, 100, { flushOnExit: true });
    timeout(call, 100, options);
    timeout(call, 100, options);
    dispose();
  });
  expect(call).not.toHaveBeenCalled();
});
