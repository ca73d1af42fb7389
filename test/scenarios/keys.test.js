import { act, component } from '#host';
import { describe, expect, test } from 'vitest';
import { advance, advanceTo, waitUntil } from '../support/time.js';
import { fail, recorder, slowTask } from '../support/tools.js';

/** Without the renders that repeat the one before, as new props cause in React. */
const changesIn = (made) => made.take().filter((shown, i, all) => shown !== all[i - 1]);

describe.runIf(component)('a new key', () => {
  test('moves stories on, also between two of one length', () => {
    const lengths = [2000, 2000, 4000];
    const next = recorder();
    const setUp = (use, live) => use.Timeout(next, live('ms'), { key: live('index') });
    const made = component(setUp, { ms: 2000, index: 0 }, () => {});
    for (const index of [1, 2]) {
      advance(2000);
      made.set({ ms: lengths[index], index });
    }
    advance(60_000);
    expect(next.times).toEqual([2000, 4000, 8000]);
  });

  test('gives an interval a whole period of the delay that comes with it', () => {
    const tick = recorder();
    const setUp = (use, live) => use.Interval(tick, live('ms'), { key: live('id') });
    const made = component(setUp, { ms: 1000, id: ['a', 1] }, () => {});
    advance(500);
    made.set({ id: ['a', 1] });
    advance(1000);
    made.set({ ms: 2000, id: ['a', 2] });
    advanceTo(4000);
    expect(tick.times).toEqual([1000, 3500]);
  });

  test('is also a list that has lost its last part', () => {
    const tick = recorder();
    const setUp = (use, live) => use.Timeout(tick, 1000, { key: live('id') });
    const made = component(setUp, { id: ['a', 1] }, () => {});
    advance(500);
    made.set({ id: ['a'] });
    advanceTo(4000);
    expect(tick.times).toEqual([1500]);
  });

  const KINDS = {
    countdown: [(use, options) => use.Countdown(5000, options), 'remaining', 5000],
    stopwatch: [(use, options) => use.Stopwatch({ ...options, limit: 5000 }), 'elapsed', 0],
  };

  describe.each(Object.entries(KINDS))('of a %s', (_, [make, field, start]) => {
    test.each([
      ['running', true, 2000, undefined, 'running'],
      ['finished', true, 9000, undefined, 'running'],
      ['paused', true, 2000, 'pause', 'paused'],
      ['stopped', true, 2000, 'stop', 'stopped'],
      ['running', false, 2000, undefined, 'running'],
      ['finished', false, 9000, undefined, 'stopped'],
    ])('that is %s, with autoStart %s, rewinds it at once', (_, autoStart, ms, control, status) => {
      const setUp = (use, live) => make(use, { key: live('id'), autoStart });
      const made = component(setUp, { id: 1 }, (it, get) => `${it.status} ${get(it[field])}`);
      act(made.result.start);
      advance(ms);
      if (control) act(made.result[control]);
      const before = made.take().at(-1);
      made.set({ id: 2 });
      expect(new Set([...made.take(), control === 'stop' ? before : `${status} ${start}`])).toEqual(
        new Set([`${status} ${start}`]),
      );
      advance(1000);
      expect(made.take()).toHaveLength(status === 'running' ? 1 : 0);
    });
  });

  test('is none if it is an object with the same contents', () => {
    const onFinish = recorder();
    const setUp = (use, live) => use.Countdown(5000, { key: live('id'), onFinish });
    const made = component(setUp, { id: { a: 1 } }, () => {});
    advance(2000);
    made.set({ id: { a: 1 } });
    advance(60_000);
    expect(onFinish.times).toEqual([5000]);
  });
});

describe.runIf(component)('a search with keepPrevious', () => {
  function search(answer) {
    const task = slowTask(300, answer);
    const setUp = (use, live) =>
      use.PolledAsync(task, live('ms'), { key: live('query'), times: 1, keepPrevious: true });
    const view = (found, get) => `${get(found.data)}${get(found.isLoading) ? '…' : ''}`;
    return component(setUp, { query: 'a', ms: 0 }, view);
  }

  test('shows the last results while the next load, and keeps them from the fetcher', async () => {
    let answers = 0;
    const made = search(
      ({ previous, signal }) => signal.aborted || `${++answers} after ${previous}`,
    );
    await waitUntil(1000);
    made.set({ query: 'ab' });
    await waitUntil(1100);
    made.set({ query: 'abc' });
    await waitUntil(2000);
    expect(changesIn(made)).toEqual([
      'undefined…',
      '1 after undefined',
      '1 after undefined…',
      '2 after undefined',
    ]);
  });

  test.each([
    ['fails', { query: 'b' }, ['found…', 'undefined']],
    ['is switched off', { query: '', ms: null }, ['undefined']],
  ])('drops them if the next %s', async (_, props, shown) => {
    const made = search(() => (Date.now() > 1000 ? fail() : 'found'));
    await waitUntil(1000);
    made.take();
    made.set(props);
    await waitUntil(2000);
    expect(changesIn(made)).toEqual(shown);
  });
});

describe.runIf(component)('a key that JSON cannot write', () => {
  const circular = { id: 1 };
  circular.self = circular;

  test.each([circular, { id: 1n }])('leaves a timeout running: %o', (key) => {
    const call = recorder();
    component(
      (use, live) => use.Timeout(call, 1000, { key: live('key') }),
      { key },
      () => {},
    );
    advance(1000);
    expect(call.times).toEqual([1000]);
  });
});
