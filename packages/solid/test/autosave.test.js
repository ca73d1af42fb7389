import { act, inRoot, isSolid2, observe, signal } from '#host';
import * as solid from 'solid-js';
import { createAutosave } from 'tickover/solid';
import { expect, test } from 'vitest';
import { notesServer } from '../../../test/support/notes-server.js';
import { waitUntil } from '../../../test/support/time.js';

const onChange = (read, apply) =>
  isSolid2 ? solid.createEffect(read, apply) : solid.createEffect(solid.on(read, apply));

test.each(['before', 'after'])(
  'an effect made %s it saves each text under the key that came with it',
  async (order) => {
    const server = notesServer();
    const [note, setNote] = signal({ id: 1, text: 'a' });
    inRoot(() => {
      const follow = () =>
        onChange(
          () => note().text,
          (text) => draft.save(text),
        );
      if (order === 'before') follow();
      const draft = createAutosave(server.store, 1000, { key: () => note().id });
      if (order === 'after') follow();
    });
    await waitUntil(500);
    setNote({ id: 2, text: 'b' });
    await waitUntil(5000);
    expect(server.calls).toEqual(['1:a 500', '2:b 1500']);
  },
);

test('a computation that saves does not come to depend on the key', async () => {
  const server = notesServer();
  const [id, setId] = signal(1);
  const [draft] = inRoot(() => createAutosave(server.store, 1000, { key: id }));
  observe(() => draft.save('a'));
  setId(2);
  await waitUntil(5000);
  expect(server.calls).toEqual(['1:a 0']);
});

test('a cleanup that runs as the next note opens saves under the key of its own', async () => {
  const server = notesServer();
  const [id, setId] = signal(1);
  inRoot(() => {
    const editor = solid.createMemo(() => {
      const text = `text ${id()}`;
      const draft = createAutosave(server.store, 1000, { key: id });
      solid.onCleanup(() => draft.save(text));
    });
    onChange(editor, () => {});
  });
  setId(2);
  await waitUntil(5000);
  expect(server.calls).toEqual(['1:text 1 0']);
});

test.each([
  ['a plain value', () => ({ key: 1 }), 1],
  [
    'a getter',
    (id) => ({
      get key() {
        return id();
      },
    }),
    2,
  ],
])('the key can be %s', async (_, optionsOf, key) => {
  const server = notesServer();
  const [id, setId] = signal(1);
  const [draft] = inRoot(() =>
    createAutosave(
      server.store,
      1000,
      solid.untrack(() => optionsOf(id)),
    ),
  );
  setId(2);
  act(() => draft.save('a'));
  await waitUntil(5000);
  expect(server.calls).toEqual([`${key}:a 1000`]);
});
