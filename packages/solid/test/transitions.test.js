import { inRoot, isSolid2, observe, signal } from '#host';
import * as solid from 'solid-js';
import {
  createCountdown,
  createDebouncedValue,
  createInterval,
  createIntervalCounter,
  createNow,
  createPolled,
  createPolledAsync,
  createStopwatch,
  createThrottledValue,
  createTimeAgo,
  createTimeout,
  createTimerProgress,
} from 'tickover/solid';
import { describe, expect, test } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';
import {
  bind,
  inTransition,
  nativeCounter,
  nativeDebounced,
  resource,
  underBoundary,
} from './page.js';
import { changesIn, loadsIn } from './record.js';

const countOf = (timer) => () => timer.count;
const pick = (page, first, second) => () => (page() === 'a' ? first : second);

describe('while a transition that changes its input loads, from 500 to 4500,', () => {
  /** What the binding of `create(page)` shows at 1200, 2200, 3200 and 4500. */
  async function shownBy(create) {
    const [page, setPage] = solid.createSignal('a');
    const [shown] = inRoot(() => {
      underBoundary(() => resource(page, (it) => loadsIn(it === 'a' ? 0 : 4000, it)));
      const read = create(page);
      return bind(() => [page(), read()]);
    });
    await waitUntil(500);
    await inTransition(() => setPage('b'));
    const samples = [];
    for (const time of [1200, 2200, 3200, 4500]) {
      await waitUntil(time);
      samples.push(shown().at(-1));
    }
    expect(samples.map(([name]) => name)).toEqual(['a', 'a', 'a', 'b']);
    const firstOfNewPage = shown().find(([name]) => name === 'b');
    return [...samples.slice(0, 3), firstOfNewPage].map(([, value]) => value);
  }

  const countdown = (page) => createCountdown(pick(page, 10_000, 60_000)).remaining;
  const poll = (page) =>
    createPolledAsync(({ count }) => loadsIn(10, page() + count), 990, { key: page }).data;

  test.each([
    ['a plain signal', (page) => nativeCounter(pick(page, 1000, 5000)), [1, 2, 3, 4]],
    ['a counter', (page) => createIntervalCounter(pick(page, 1000, 5000)), [1, 2, 3, 4]],
    ['an interval', (page) => countOf(createInterval(noop, pick(page, 1000, null))), [1, 2, 3, 0]],
    ['a countdown', countdown, [9000, 8000, 7000, 60_000]],
    [
      'a countdown to a date',
      (page) => createCountdown({ until: pick(page, 10_000, 60_000) }).remaining,
      [9000, 8000, 7000, 56_000],
    ],
    [
      'a countdown that passes its next length',
      (page) => createCountdown(pick(page, 10_000, 9000)).remaining,
      [9000, 8000, 7000, 9000],
    ],
    [
      'a stopwatch',
      (page) => createStopwatch({ pauseWhen: pick(page, false, true) }).elapsed,
      [1000, 2000, 3000, 4000],
    ],
    ['a keyed poll', poll, ['a2', 'a3', 'a4', undefined]],
    [
      'a progress',
      (page) => {
        const progress = createTimerProgress(createCountdown(pick(page, 10_000, 60_000)));
        return () => Math.round(progress() * 10);
      },
      [1, 2, 3, 0],
    ],
  ])('%s goes on with the old input', async (_, create, values) => {
    expect(await shownBy(create)).toEqual(values);
  });

  test('a clock goes on with the old step', async () => {
    const values = await shownBy((page) => createNow(pick(page, 1000, 500)));
    expect(values).toEqual([1000, 2000, 3000, 4500]);
  });

  test('a memo of a value that the new input leaves alone goes on', async () => {
    const create = (page) =>
      solid.createMemo(countOf(createInterval(noop, pick(page, 1000, 5000))));
    expect(await shownBy(create)).toEqual([1, 2, 3, 4]);
  });

  test('a countdown goes on inside a Show of its own value', async () => {
    const values = await shownBy((page) => {
      const remaining = countdown(page);
      const isOpen = solid.createMemo(() => remaining() > 0);
      return () => isOpen() && remaining();
    });
    expect(values).toEqual([9000, 8000, 7000, 60_000]);
  });

  test('an effect of a countdown goes on', async () => {
    let seen;
    await shownBy((page) => {
      seen = observe(countdown(page));
      return noop;
    });
    expect(changesIn(seen)).toEqual([10_000, 9000, 8000, 7000, 6000, 60_000]);
  });

  test("no effect sees the new key with the old key's data, whichever it reads first", async () => {
    let seen;
    await shownBy((page) => {
      const data = poll(page);
      const upper = solid.createMemo(() => data()?.toUpperCase());
      seen = [data, upper].map((read) => observe(() => [read(), page()]));
      return data;
    });
    const underNewKey = seen.map((runs) => changesIn(runs.filter(([, key]) => key === 'b')));
    expect(underNewKey).toEqual(Array(2).fill([[undefined, 'b']]));
  });

  test('a clock that shares its wake-ups goes on', async () => {
    const values = await shownBy((page) => {
      bind(solid.createMemo(countdown(page)));
      return createNow(1000);
    });
    expect(values).toEqual([1000, 2000, 3000, 4000]);
  });

  const plainRemaining = (page) => {
    const [length, seconds] = [pick(page, 10_000, 60_000), nativeCounter(() => 1000)];
    return () => length() - 1000 * seconds();
  };

  test.runIf(isSolid2).each([
    ['a plain signal and the input', plainRemaining],
    ['a countdown', countdown],
  ])('a memo that has a new value from %s waits with the transition', async (_, create) => {
    const values = await shownBy((page) => solid.createMemo(create(page)));
    expect(values.slice(0, 3)).toEqual([10_000, 10_000, 10_000]);
  });
});

describe.runIf(isSolid2)('while results load for a value that changed at 1000,', () => {
  function typed() {
    const [text, setText] = solid.createSignal('x');
    setTimeout(setText, 700, 'y');
    return text;
  }

  test.each([
    ['a plain signal', () => nativeDebounced(typed(), 300)],
    ['createDebouncedValue', () => createDebouncedValue(typed(), 300)],
    ['createThrottledValue', () => createThrottledValue(typed(), 300, { leading: false })],
    ['createIntervalCounter', () => createIntervalCounter(1000)],
    ['createTimeout', () => countOf(createTimeout(noop, 1000))],
    ['createCountdown', () => createCountdown(() => 9000).remaining],
    ['createPolled', () => createPolled(Date.now, 1000)],
    ['createPolledAsync', () => createPolledAsync(Date.now, 1000).data],
    ['createNow', () => createNow(1000)],
    ['createTimeAgo', () => createTimeAgo(-59_000, { locale: 'en' })],
  ])('a binding of %s that runs for another reason shows the old one', async (_, create) => {
    const [clicks, setClicks] = signal(0);
    const [shown] = inRoot(() => {
      const value = create();
      const results = resource(value, (it) => (Date.now() ? loadsIn(500, it) : it));
      return bind(() => ({ clicks: clicks(), value: value(), results: results() }));
    });
    await waitUntil(1200);
    setClicks(1);
    await waitUntil(1500);
    const [before, after] = [shown()[0].value, shown().at(-1).value];
    expect(after).not.toBe(before);
    expect(shown()).toEqual([
      { clicks: 0, value: before, results: before },
      { clicks: 1, value: before, results: before },
      { clicks: 1, value: after, results: after },
    ]);
  });
});

test('a control shows at once, even in a component and before a flush', () => {
  const seen = [];
  function Timer() {
    const timer = createTimeout(noop, 1000);
    seen.push(solid.untrack(() => timer.status));
    timer.pause();
    seen.push(solid.untrack(() => timer.status));
  }
  inRoot(() => solid.createComponent(Timer, {}));
  expect(seen).toEqual(['running', 'paused']);
});
