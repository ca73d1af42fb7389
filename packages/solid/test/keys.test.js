import { act, inRoot, signal } from '#host';
import { createAutosave, createPolledAsync, createTimeout } from 'tickover/solid';
import { expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { recorder } from '../../../test/support/tools.js';
import { createStore, produce } from './store.js';

/** An autosave that notes each key as it is at the call. */
function notesUnder(key) {
  const saved = [];
  const store = (text, context) => saved.push(`${JSON.stringify(context.key)} ${text}`);
  const [note] = inRoot(() => createAutosave(store, 1000, { key }));
  return { saved, save: (text) => act(() => note.save(text)) };
}

test("a store's object that is changed in place leaves a value under its old contents", async () => {
  const [state, setState] = createStore({ open: { id: 1, path: ['a'], filter: {} } });
  const { saved, save } = notesUnder(() => state.open);
  save('one');
  act(() => setState(produce(({ open }) => void ((open.id = 2), open.path.push('b')))));
  save('two');
  await waitUntil(1000);
  expect(saved).toEqual([
    '{"id":1,"path":["a"],"filter":{}} one',
    '{"id":2,"path":["a","b"],"filter":{}} two',
  ]);
});

test("an autosave follows the accessors in its key's list, and passes their values", async () => {
  const [id, setId] = signal(1);
  const { saved, save } = notesUnder(['note', id]);
  save('one');
  setId(2);
  save('two');
  await waitUntil(1000);
  expect(saved).toEqual(['["note",1] one', '["note",2] two']);
});

test.each([
  ['a list', (id) => ['job', id]],
  ['an accessor of a list', (id) => () => ['job', id]],
])('a poll and a timeout follow the accessors in %s', async (_, keyOf) => {
  const [id, setId] = signal(1);
  const [fetcher, callback] = [recorder(), recorder()];
  inRoot(() => {
    createPolledAsync(fetcher, 5000, { key: keyOf(id) });
    createTimeout(callback, 1000, { key: keyOf(id) });
  });
  await waitUntil(500);
  setId(2);
  await waitUntil(2000);
  expect([fetcher.times, callback.times]).toEqual([[0, 500], [1500]]);
});

test('a function with parameters in a list is not called', async () => {
  const [fetchJob, fetcher] = [vi.fn((id) => id), recorder()];
  inRoot(() => createPolledAsync(fetcher, 5000, { key: [fetchJob, () => 1] }));
  await waitUntil(0);
  expect([fetchJob.mock.calls, fetcher.times]).toEqual([[], [0]]);
});
