import { actAsync, inRoot, isSolid2, observe, signal } from '#host';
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
  createTimer,
  makeTimer,
} from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fail, noop, recorder } from '../../../test/support/tools.js';
import { effectOn, loadsIn } from './record.js';

if (isSolid2) {
  test('a delay that is still loading starts the timer when it comes', async () => {
    const callback = recorder();
    inRoot(() =>
      createInterval(
        callback,
        solid.createMemo(() => loadsIn(500, 100)),
      ),
    );
    await waitUntil(700);
    expect(callback.times).toEqual([600, 700]);
  });

  test('createPolled is pending while what it reads is', async () => {
    const [value] = inRoot(() => {
      const name = solid.createMemo(() => loadsIn(500, 'loaded'));
      return createPolled(() => name().toUpperCase(), 1000);
    });
    const resolved = solid.resolve(value);
    await waitUntil(500);
    expect(await resolved).toBe('LOADED');
  });

  test('createPolled reports a source that fails after a tick with the same value', async () => {
    const [broken, setBroken] = signal(false);
    const [shown] = inRoot(() => {
      const value = createPolled(() => (broken() ? fail() : 'fine'), 100);
      return solid.createErrorBoundary(value, (error) => error().message);
    });
    const seen = observe(shown);
    await waitUntil(150);
    setBroken(true);
    await waitUntil(160);
    expect([...new Set(seen)]).toEqual(['fine', 'failed']);
  });

  const CLOCKS = [
    ['createNow', () => createNow(100)],
    ['createStopwatch', () => createStopwatch({ every: 100 }).elapsed],
    ['createCountdown', () => createCountdown(9000, { every: 100 }).remaining],
    ['createIntervalCounter', () => createIntervalCounter(100)],
    ['createPolled', () => createPolled(Date.now, 100)],
    ['createPolledAsync', () => createPolledAsync(Date.now, 100).data],
    [
      'createInterval',
      () =>
        (
          (timer) => () =>
            timer.count
        )(createInterval(noop, 100)),
    ],
  ];

  describe.each(CLOCKS)('while a memo of a %s is loading', (_, createSlow) => {
    test.each(CLOCKS)('a %s that shares its wake-up goes on', async (_, createClock) => {
      const [clocks] = inRoot(() => {
        const [before, slow, after] = [createClock(), createSlow(), createClock()];
        let runs = 0;
        const page = solid.createMemo(() => (slow(), runs++ ? loadsIn(5000, runs) : 0));
        effectOn(solid.createRenderEffect, page, noop);
        return [before, after];
      });
      const shown = clocks.map((clock) => observe(() => (clock(), performance.now())));
      await vi.advanceTimersByTimeAsync(300);
      expect(shown.map((times) => [...new Set(times)])).toEqual(Array(2).fill([0, 100, 200, 300]));
    });
  });

  describe.each([
    ['starts the loading', (written) => written],
    ['is beside a counter that starts the loading', () => createIntervalCounter(100)],
  ])("when a callback's own write %s", (_, createSlow) => {
    test.each(CLOCKS)('a %s that shares its wake-up goes on', async (_, createClock) => {
      const [written, write] = solid.createSignal(0);
      const [clock] = inRoot(() => {
        createTimer(() => write((count) => count + 1), 100, setInterval);
        const slow = createSlow(written);
        const page = solid.createMemo(() => slow() && loadsIn(5000, 1));
        effectOn(solid.createRenderEffect, page, noop);
        return createClock();
      });
      const shown = observe(() => (clock(), performance.now()));
      await vi.advanceTimersByTimeAsync(300);
      expect([...new Set(shown)]).toEqual([0, 100, 200, 300]);
    });
  });

  test("values can be read in onSettled, and under an owner in an effect's callback", () => {
    const [length, setLength] = signal(1000);
    const seen = [];
    inRoot(() => {
      const [{ remaining }, owner] = [createCountdown(length), solid.getOwner()];
      const note = () => void seen.push(solid.untrack(remaining));
      solid.createRenderEffect(length, () => solid.runWithOwner(owner, note));
      solid.onSettled(note);
    });
    setLength(2000);
    expect(seen).toEqual([1000, 1000, 2000]);
  });

  test('one flush by hand shows any number of ticks', () => {
    const [count] = inRoot(() => createIntervalCounter(1));
    const seen = observe(count);
    advance(110_000);
    expect(seen).toEqual([0, 110_000]);
  });

  test('a key that is still loading leaves a poll loading, and is fetched when it comes', async () => {
    const fetcher = recorder(() => 'found');
    const [job] = inRoot(() => {
      const key = solid.createMemo(() => loadsIn(500, 'a'));
      return createPolledAsync(fetcher, 1000, { key });
    });
    const seen = observe(job.isLoading);
    await waitUntil(600);
    expect([seen, fetcher.times]).toEqual([[true, false], [500]]);
  });

  test('a key change that is held by an async memo keeps the old key with its data', async () => {
    const [key, setKey] = signal('a');
    const [job] = inRoot(() => {
      const page = solid.createMemo(() => (key() === 'a' ? 0 : loadsIn(500, 1)));
      effectOn(solid.createRenderEffect, page, noop);
      return createPolledAsync(() => loadsIn(10, key()), 100, { key });
    });
    await waitUntil(50);
    const seen = observe(() => `${key()} ${job.data()}`);
    setKey('b');
    await waitUntil(1000);
    expect([...new Set(seen)]).toEqual(['a a', 'b undefined', 'b b']);
  });

  test.each([
    ['makeTimer', (call) => void makeTimer(call, 100, setInterval)],
    ['makeTimer, as its cleanup,', (call) => makeTimer(call, 100, setInterval)],
    ['createInterval with a number', (call) => void createInterval(call, 100)],
    ['createTimer with a number', (call) => createTimer(call, 100, setInterval)],
  ])('%s works in onSettled, and ends with the component', async (_, start) => {
    const call = recorder();
    const Page = () => void solid.onSettled(() => start(call));
    const [, dispose] = inRoot(() => solid.createComponent(Page, {}));
    await waitUntil(250);
    dispose();
    expect([!!solid.DEV, call.times, vi.getTimerCount()]).toEqual([true, [100, 200], 0]);
  });
} else {
  test('createPolled shows what a transition brought, though it ticked meanwhile', async () => {
    const [id, setId] = solid.createSignal('a');
    const [value] = inRoot(() => {
      const [page] = solid.createResource(id, (it) => (it === 'a' ? it : loadsIn(500, it)));
      solid.Suspense({
        get children() {
          return solid.createMemo(page);
        },
      });
      return createPolled(id, 400);
    });
    const seen = observe(() => [value(), performance.now()]);
    await actAsync(() => void solid.startTransition(() => setId('b')));
    await waitUntil(600);
    expect([seen[0], seen.find(([it]) => it === 'b')]).toEqual([
      ['a', 0],
      ['b', 500],
    ]);
  });

  test('a key change in a transition keeps the old key with its data', async () => {
    const [key, setKey] = solid.createSignal('a');
    const [job] = inRoot(() => {
      const [page] = solid.createResource(key, (it) => (it === 'a' ? it : loadsIn(500, it)));
      solid.Suspense({
        get children() {
          return solid.createMemo(page);
        },
      });
      return createPolledAsync(() => loadsIn(10, key()), 100, { key });
    });
    await waitUntil(50);
    const seen = observe(() => `${key()} ${job.data()}`);
    await actAsync(() => void solid.startTransition(() => setKey('b')));
    await waitUntil(1000);
    expect([...new Set(seen)]).toEqual(['a a', 'b undefined', 'b b']);
  });

  test.each([
    ['createTimer', (read) => createTimer(noop, read, setInterval)],
    ['createNow', createNow],
    ['createDebouncedValue', (read) => createDebouncedValue(read, 100)],
    ['createThrottledValue', (read) => createThrottledValue(read, 100)],
  ])(
    '%s does not suspend for a resource that it reads, as an effect would not',
    async (_, create) => {
      const [key, setKey] = solid.createSignal(1000);
      const [view] = inRoot(() => {
        const [delay] = solid.createResource(key, (ms) => loadsIn(500, ms));
        return solid.Suspense({
          fallback: 'fallback',
          get children() {
            return (create(delay), 'content');
          },
        });
      });
      const seen = observe(solid.createRoot(() => solid.children(view)));
      await waitUntil(1000);
      await actAsync(() => void setKey(2000));
      await waitUntil(2000);
      expect(seen).toEqual(['content']);
    },
  );

  test('an accessor does not start a timer under a pending Suspense', async () => {
    const { render } = await import('@solidjs/testing-library');
    const callback = recorder();
    function Page() {
      const [text] = solid.createResource(() => loadsIn(500, 'loaded'));
      createInterval(callback, () => 100);
      return text;
    }
    const { container, unmount } = render(() =>
      solid.createComponent(solid.Suspense, {
        get children() {
          return solid.createComponent(Page, {});
        },
      }),
    );
    await waitUntil(700);
    expect([container.textContent, callback.times]).toEqual(['loaded', [600, 700]]);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a pending transition does not change a delay', async () => {
    const [delay, setDelay] = solid.createSignal(100);
    const [timer] = inRoot(() => {
      const [page] = solid.createResource(delay, (ms) => (ms === 100 ? ms : loadsIn(500, ms)));
      solid.Suspense({
        get children() {
          return solid.createMemo(page);
        },
      });
      return createInterval(() => {}, delay);
    });
    await actAsync(() => void solid.startTransition(() => setDelay(300)));
    await waitUntil(499);
    expect(timer.delay).toBe(100);
    await waitUntil(501);
    expect(timer.delay).toBe(300);
  });
}
