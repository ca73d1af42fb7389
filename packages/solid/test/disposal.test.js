import { act, inRoot, observe, signal } from '#host';
import * as solid from 'solid-js';
import { timeout } from 'tickover';
import * as tickover from 'tickover/solid';
import { describe, expect, test } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { fail, noop, recorder } from '../../../test/support/tools.js';

/** Each sets up something that calls `write` when its owner goes, and may return what starts it. */
const CALLBACKS = {
  "an autosave's last call": (write) => tickover.createAutosave(write, 1000).save,
  "an autosave's onError": (write) =>
    tickover.createAutosave(() => fail(), 1000, { onError: write }).save,
  'a flush in a cleanup': (write) => {
    const { save, flush, cancel } = tickover.createAutosave(write, 1000);
    solid.onCleanup(() => (flush(), cancel()));
    return save;
  },
  'flushOnExit of a debounce': (write) =>
    tickover.createDebouncedCallback(write, 1000, { flushOnExit: true }),
  "a poll's abort listener": (write) =>
    void tickover.createPolledAsync(
      ({ signal }) => new Promise(() => signal.addEventListener('abort', write)),
      1000,
    ),
  'a subscriber': (write) => {
    const timer = tickover.createInterval(noop, 1000);
    return () => timer.subscribe(write);
  },
  "a subscriber of a group's member": (write) => {
    const group = tickover.createTimerGroup();
    return () => timeout(noop, 1000, { group }).subscribe(write);
  },
};

const REMOVALS = {
  'its root is disposed of': (create) => inRoot(create),
  'the memo around it runs again': (create) => {
    const [shown, setShown] = signal(true);
    let made;
    const [view] = inRoot(() => solid.createMemo(() => shown() && void (made = create())));
    observe(view);
    return [made, () => setShown(false)];
  },
};

describe.each(Object.entries(REMOVALS))('when %s', (_, mount) => {
  test.each(Object.entries(CALLBACKS))('%s can set a signal', async (_, setUp) => {
    const [written, setWritten] = solid.createSignal(false);
    const [start, remove] = mount(() => setUp(() => void setWritten(true)));
    await waitUntil(0);
    act(() => start?.('a'));
    act(remove);
    await waitUntil(0);
    expect(written()).toBe(true);
  });
});

describe('a callback that a handler brings about is no part of a disposal', () => {
  const fire = (callback) => inRoot(() => tickover.createTimeout(callback, 1000))[0].fire();

  test('and can apply its writes at once', () => {
    const [count, setCount] = solid.createSignal(0);
    const seen = observe(count);
    let after;
    fire(() => (act(() => setCount(1)), (after = [...seen])));
    expect(after).toEqual([0, 1]);
  });

  test('and can make a root that lasts', async () => {
    const tick = recorder();
    let dispose;
    fire(() => solid.createRoot((end) => ((dispose = end), tickover.createInterval(tick, 100))));
    await waitUntil(200);
    dispose();
    expect(tick.times).toEqual([100, 200]);
  });
});
