import { act, inRoot, isSolid2, observe, signal } from '#host';
import * as solid from 'solid-js';
import { createLoop, createPolledAsync } from 'tickover/solid';
import { describe, expect, test } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fail, recorder, slowTask, takeLogs } from '../../../test/support/tools.js';
import { each, fields, record } from './record.js';
import { createStore, update } from './store.js';

test('each start and each outcome of a request is one run, with a state that existed', async () => {
  const fetcher = slowTask(10, ({ count }) => (count === 2 ? fail('down') : count));
  const names = ['status', 'count', 'data', 'error', 'failures', 'updatedAt', 'isFetching'];
  const [runs] = inRoot(() =>
    record(fields(createPolledAsync(fetcher, 100, { times: 3 }), ...names)),
  );
  await waitUntil(1000);
  expect(runs.take()).toEqual(
    each(
      ['running', 1, undefined, undefined, 0, undefined, true],
      ['running', 1, 1, undefined, 0, 10, false],
      ['running', 2, 1, undefined, 0, 10, true],
      ['running', 2, 1, 'down', 1, 10, false],
      ['running', 3, 1, 'down', 1, 10, true],
      ['finished', 3, 3, undefined, 0, 230, false],
    ),
  );
});

describe('isLoading', () => {
  test.each([
    ['a result', () => 'found'],
    ['a failure', () => fail()],
  ])('lasts until %s, and returns only with a new key', async (_, answer) => {
    const [key, setKey] = signal('a');
    const [job] = inRoot(() => createPolledAsync(slowTask(10, answer), 100, { key }));
    const seen = observe(() => [job.isLoading(), performance.now()]);
    await waitUntil(500);
    setKey('b');
    await waitUntil(1000);
    expect(seen.flat()).toEqual([true, 0, false, 10, true, 500, false, 510]);
  });

  test('is false while it is switched off', () => {
    const [delay, setDelay] = signal(null);
    const [job] = inRoot(() => createPolledAsync(slowTask(10), delay));
    const seen = observe(job.isLoading);
    setDelay(100);
    act(job.stop);
    expect(seen).toEqual([false, true, false]);
  });
});

describe('a key', () => {
  test.each([
    ['a field', (filters) => void (filters.page = 2), ['filters', 'page', 2]],
    ['a new field', (filters) => void (filters.sort = 'up'), ['filters', 'sort', 'up']],
    ['a nested list', (filters) => void filters.tags.push('b'), ['filters', 'tags', 1, 'b']],
  ])('that is part of a store sees a change of %s', async (_, change, path) => {
    const [store, setStore] = createStore({ filters: { page: 1, tags: ['a'] }, other: 0 });
    const fetcher = slowTask(10, () => JSON.stringify(store.filters));
    const [runs] = inRoot(() => {
      const job = createPolledAsync(fetcher, 1000, { key: () => store.filters });
      return record(() => [undefined, JSON.stringify(store.filters)].includes(job.data()));
    });
    await waitUntil(50);
    act(() => update(setStore, 'other', 1));
    await waitUntil(100);
    act(() => (isSolid2 ? setStore((draft) => change(draft.filters)) : setStore(...path)));
    await waitUntil(200);
    expect(fetcher.times).toEqual([0, 100]);
    expect(Object.values(runs.take()).flat()).not.toContain(false);
  });

  test('that changes during a request aborts it, and its answer is never shown', async () => {
    const [key, setKey] = signal('a');
    const fetcher = slowTask(100, () => performance.now());
    const [job] = inRoot(() => createPolledAsync(fetcher, 1000, { key }));
    const seen = observe(job.data);
    await waitUntil(50);
    setKey('b');
    await waitUntil(200);
    expect([seen, fetcher.signals.map((it) => it.aborted)]).toEqual([
      [undefined, 150],
      [true, false],
    ]);
  });
});

describe.each([createLoop, createPolledAsync])('the schedule accessor of %o', (create) => {
  test('goes from false at the start to a number', () => {
    const [delay, setDelay] = signal(false);
    const task = recorder();
    inRoot(() => create(task, delay));
    advance(500);
    setDelay(100);
    advance(200);
    expect(task.times).toEqual([500, 600, 700]);
  });

  test.each([
    ['a signal that the run writes', true],
    ['a plain variable', false],
  ])('goes on when it gives a number, after a false from %s', (_, isSignal) => {
    const [dirty, setDirty] = solid.createSignal(true);
    const [edits, setEdits] = signal(0);
    let unsaved = true;
    const task = recorder(() => void (isSignal ? setDirty(false) : (unsaved = false)));
    const [loop] = inRoot(() =>
      create(task, () => (edits(), isSignal ? dirty() : unsaved) && 100, { immediate: false }),
    );
    advance(100);
    advance(400);
    expect(loop.status).toBe('paused');
    act(() => setDirty((unsaved = true)));
    setEdits(1);
    advance(100);
    expect(task.times).toEqual([100, 600]);
  });

  test('does not undo pause() with a number', () => {
    const [delay, setDelay] = signal(100);
    const [loop] = inRoot(() => create(() => {}, delay));
    setDelay(false);
    act(loop.pause);
    setDelay(200);
    expect(loop.status).toBe('paused');
  });
});

/** What a poll with this schedule throws or logs. */
function errorsOf(schedule) {
  try {
    inRoot(() => createPolledAsync(recorder(), schedule));
  } catch (error) {
    return [String(error)];
  }
  return takeLogs();
}

test('a schedule with a rest parameter is told why it gets no run', () => {
  const next = ({ data }) => (data.job.done ? null : 1000);
  expect(errorsOf((...args) => next(...args))).toEqual([
    expect.stringContaining('a schedule with no named parameter is an accessor'),
  ]);
});

test("an accessor's own TypeError stays as it is", () => {
  expect(errorsOf(() => fail(new TypeError('mine')))).toEqual(['TypeError: mine']);
});
