import { act, inRoot, isSolid2, signal } from '#host';
import * as solid from 'solid-js';
import {
  createCountdown,
  createDeadline,
  createDebouncedCallback,
  createDebouncedValue,
  createIdle,
  createInterval,
  createLoop,
  createPolled,
  createPolledAsync,
  createThrottledValue,
  createTimeAgo,
  createTimeout,
  createTimeoutLoop,
  createTimer,
} from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fail, noop, recorder, takeLogs } from '../../../test/support/tools.js';
import {
  nativeDebounced,
  nativeInterval,
  resource,
  showUnderBoundary,
  underBoundary,
} from './page.js';
import { loadsIn } from './record.js';

describe.each([
  ['a plain signal', (prop) => nativeDebounced(prop, 300)],
  ['createDebouncedValue', (prop) => createDebouncedValue(prop, 300)],
  ['createDebouncedValue with an accessor', (prop) => createDebouncedValue(prop, () => 300)],
  ['createThrottledValue', (prop) => createThrottledValue(prop, 300, { leading: false }), 1600],
])('a search that paces its prop with %s', (_, pace, third = 1800) => {
  function search(latencyOf) {
    const [prop, setProp] = signal('a');
    const fetch = recorder((query) => loadsIn(latencyOf(query), query));
    const shown = showUnderBoundary(() => resource(pace(prop), fetch));
    return { fetch, setProp, shown };
  }

  test('fetches on time while the boundary is loading again', async () => {
    const { fetch, setProp, shown } = search((query) => (query === 'a' ? 100 : 5000));
    await waitUntil(1000);
    setProp('b');
    await waitUntil(1500);
    setProp('c');
    await waitUntil(7000);
    expect([fetch.times, shown().at(-1)]).toEqual([[0, 1300, third], 'c']);
  });

  test('fetches on time while the boundary is loading for the first time', async () => {
    const { fetch, setProp, shown } = search(() => 5000);
    await waitUntil(1500);
    setProp('b');
    await waitUntil(7000);
    expect(fetch.times).toEqual([0, 1800]);
    expect(shown()).toEqual(['fallback', 'b']);
  });
});

describe('while a boundary shows its fallback again, from 200 to 5200,', () => {
  /** Makes a timer under the boundary, and changes its argument at 300. */
  async function callsOf(create, first, next) {
    const [page, setPage] = signal(1);
    const [argument, setArgument] = signal(first);
    const call = recorder();
    const shown = showUnderBoundary(() => {
      create(call, argument);
      return resource(page, (it) => loadsIn(it === 1 ? 0 : 5000, it));
    }, page);
    await waitUntil(200);
    setPage(2);
    await waitUntil(300);
    expect(shown().at(-1)).toBe('fallback');
    setArgument(next);
    await waitUntil(2500);
    return call.times;
  }

  const WITH_OPTIONS = [
    ['createTimeout', createTimeout],
    ['createInterval', createInterval],
    ['createDeadline', createDeadline],
    ['createLoop', (call, ms, more) => createLoop(call, ms, { ...more, immediate: false })],
    [
      'createPolledAsync',
      (call, ms, more) => createPolledAsync(call, ms, { ...more, immediate: false }),
    ],
    ['createCountdown', (onFinish, ms, more) => createCountdown(ms, { ...more, onFinish })],
    ['createIdle', (onIdle, ms, more) => createIdle(ms, { ...more, onIdle })],
    ['createDebouncedCallback', (call, ms, more) => createDebouncedCallback(call, ms, more)()],
    [
      'createPolled',
      (call, ms, more) => createPolled((again) => (again && call(), true), ms, false, more),
    ],
  ];
  const ALL = [...WITH_OPTIONS, ['createTimer', (call, ms) => createTimer(call, ms, setTimeout)]];

  test.each(ALL)('%s goes on', async (_, create) => {
    expect((await callsOf(create, 1000, 1000))[0]).toBe(1000);
  });

  test.each(ALL)('%s makes no call once it is switched off', async (_, create) => {
    expect(await callsOf(create, 1000, null)).toEqual([]);
  });

  test.each(WITH_OPTIONS)('%s makes no call once pauseWhen is true', async (_, create) => {
    const pausing = (call, pauseWhen) => create(call, 1000, { pauseWhen });
    expect(await callsOf(pausing, false, true)).toEqual([]);
  });

  test('createTimeoutLoop starts once it is given a delay', async () => {
    expect(await callsOf(createTimeoutLoop, false, 1000)).toEqual([1300, 2300]);
  });

  test('a native timer in an effect is not switched off, since the effect waits', async () => {
    expect(await callsOf(nativeInterval, 1000, null)).toEqual([1000, 2000]);
  });
});

describe.each([
  ['createInterval', createInterval],
  ['createTimer', (call, delay) => createTimer(call, delay, setInterval)],
])('the accessor of %s', (_, create) => {
  test('starts it only when the boundary shows its content, with the delay of then', async () => {
    const [delay, setDelay] = signal(50);
    const call = recorder();
    showUnderBoundary(() => {
      create(call, delay);
      return resource(Number.bind(null, 1), () => loadsIn(500, 'loaded'));
    });
    await waitUntil(200);
    setDelay(100);
    await waitUntil(700);
    expect(call.times).toEqual([600, 700]);
  });

  test("has its owner's context, and is not read once that has ended", () => {
    const Speed = solid.createContext(0);
    const [factor, setFactor] = signal(1);
    const delay = vi.fn(() => factor() * solid.useContext(Speed));
    const call = recorder();
    const [, dispose] = inRoot(() =>
      underBoundary(() =>
        solid.createComponent(Speed.Provider ?? Speed, {
          value: 100,
          get children() {
            return void create(call, delay);
          },
        }),
      ),
    );
    advance(100);
    setFactor(2);
    advance(200);
    act(dispose);
    delay.mockClear();
    setFactor(3);
    expect([call.times, delay.mock.calls, vi.getTimerCount()]).toEqual([[100, 300], [], 0]);
  });

  test('reports what it throws, once', () => {
    const [broken, setBroken] = signal(false);
    const caught = [];
    const make = () => create(noop, () => (broken() ? fail() : 100));
    inRoot(() => (isSolid2 ? make() : solid.catchError(make, (error) => caught.push(`${error}`))));
    setBroken(true);
    expect([...caught, ...takeLogs()]).toEqual(['Error: failed']);
  });
});

describe.runIf(isSolid2)('while an argument loads for the first time,', () => {
  const VALUES = [
    ['a plain signal', (end) => () => end() - 500, 9500],
    ['a countdown to a date', (until) => createCountdown({ until }).remaining, 10_000],
    ['a countdown of a duration', (ms) => createCountdown(ms).remaining, 10_000],
    ['an idle timer', (ms) => createIdle(ms, { warnBefore: 2000 }).remaining, 2000],
    ['a label', (date) => createTimeAgo(date, { format: () => 'soon' }), 'soon'],
    ['a debounced value', (source) => createDebouncedValue(source, 100), 10_000],
  ];

  function loadingEnd(answer = () => ({ end: 10_000 })) {
    const auction = solid.createMemo(() => loadsIn(500).then(answer));
    return () => auction().end;
  }

  test.each(VALUES)('%s shows the fallback', async (_, create, value) => {
    const shown = showUnderBoundary(() => create(loadingEnd()));
    await waitUntil(600);
    expect(shown()).toEqual(['fallback', value]);
  });

  test.each(VALUES)('%s from above the boundary shows the fallback', async (_, create, value) => {
    const [shown] = inRoot(() => {
      const read = create(loadingEnd());
      return underBoundary(() => read);
    });
    await waitUntil(600);
    expect(shown()).toEqual(['fallback', value]);
  });

  test.each(VALUES.slice(0, 3))('%s shows its failure', async (_, create) => {
    const shown = showUnderBoundary(() =>
      solid.createErrorBoundary(create(loadingEnd(fail)), (error) => error().message),
    );
    await waitUntil(600);
    expect(shown()).toEqual(['fallback', 'failed']);
    expect(takeLogs().filter((log) => log !== 'Error: failed')).toEqual([]);
  });

  test('the component runs once, can spread the result, and sees it count down', async () => {
    const Auction = vi.fn(() => {
      const countdown = createCountdown({ until: loadingEnd() });
      return solid.untrack(() => ({ ...countdown })).remaining;
    });
    const shown = showUnderBoundary(Auction);
    await waitUntil(2000);
    expect([shown(), Auction.mock.calls.length]).toEqual([['fallback', 10_000, 9000, 8000], 1]);
  });

  test('a handler can read the result', () => {
    const [countdown] = inRoot(() => createCountdown({ until: loadingEnd() }));
    expect([countdown.status, countdown.remaining()]).toEqual(['paused', 0]);
  });

  test('a poll says that it is loading, and shows no fallback for that', async () => {
    const shown = showUnderBoundary(
      () => createPolledAsync(noop, 1000, { key: loadingEnd() }).isLoading,
    );
    await waitUntil(600);
    expect(shown()).toEqual([true, false]);
  });
});
