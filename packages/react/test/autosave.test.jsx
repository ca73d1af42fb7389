import { act, render, renderHook } from '@testing-library/react';
import * as React from 'react';
import { useAutosave } from 'tickover/react';
import { expect, test } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { takeLogs, takeWarnings } from '../../../test/support/tools.js';

const { StrictMode, Suspense, startTransition, useEffect, useState } = React;

/** Its callback takes the note from its render, as one that is written inline does. */
function useNote({ id, token = '', options }, calls) {
  const store = async (text) => {
    calls.push(`${id}${token}:${text} ${performance.now()}`);
    if (calls.failing) throw new Error('failed');
  };
  return useAutosave(store, 1000, { key: id, onError() {}, ...options });
}

function showNote(initialProps) {
  const calls = [];
  const made = renderHook((props) => useNote(props, calls), { initialProps, wrapper: StrictMode });
  return { ...made, calls, save: (text) => act(() => made.result.current.save(text)) };
}

test('a value goes to the newest callback of its key, and so do its retries', async () => {
  const { calls, save, rerender } = showNote({ id: 1, token: 'x' });
  calls.failing = true;
  save('a');
  rerender({ id: 1, token: 'y' });
  rerender({ id: 2, token: 'z' });
  await waitUntil(1000);
  calls.failing = false;
  rerender({ id: 1, token: 'w' });
  await waitUntil(60_000);
  expect([...calls]).toEqual(['1y:a 0', '1y:a 1000', '1w:a 3000']);
});

test('an invalid option does not send a value to the note before', async () => {
  const { calls, save, rerender, unmount } = showNote({ id: 1 });
  rerender({ id: 2, options: { maxWait: -1 } });
  save('b');
  unmount();
  await waitUntil(0);
  expect([calls, takeLogs()]).toEqual([['2:b 0'], [expect.stringContaining('maxWait: -1')]]);
});

test('its methods never change', async () => {
  const { result, rerender, save } = showNote({ id: 1 });
  const { state, ...before } = result.current;
  save('a');
  rerender({ id: 2 });
  await waitUntil(0);
  expect(result.current).toEqual({ ...before, state });
});

test("a child's effects save under the key of their render, and StrictMode sends nothing", async () => {
  const calls = [];
  function Field({ text, save }) {
    useEffect(() => save(text), [save, text]);
  }
  const Note = ({ id }) => (
    <Field key={id} text={`text ${id}`} save={useNote({ id }, calls).save} />
  );
  const { rerender } = render(<Note id={1} />, { wrapper: StrictMode });
  await waitUntil(500);
  rerender(<Note id={2} />);
  await waitUntil(5000);
  expect(calls).toEqual(['1:text 1 500', '2:text 2 1500']);
});

test('a value that a cleanup gives on removal is sent', async () => {
  const calls = [];
  const { unmount } = renderHook(() => {
    const { save } = useNote({ id: 1 }, calls);
    useEffect(() => () => save('last'), [save]);
  });
  unmount();
  await waitUntil(0);
  expect(calls).toEqual(['1:last 0']);
});

test('while the next note loads in a transition, typing belongs to the one on screen', async () => {
  const calls = [];
  const never = new Promise(() => {});
  let note, open;
  function Loads({ id }) {
    if (id === 2) throw never;
  }
  function Page() {
    const [id, setId] = useState(1);
    [note, open] = [useNote({ id }, calls), setId];
    return <Loads id={id} />;
  }
  render(
    <Suspense>
      <Page />
    </Suspense>,
  );
  act(() => startTransition(() => open(2)));
  act(() => note.save('a'));
  await waitUntil(5000);
  expect(calls).toEqual(['1:a 1000']);
});

test.runIf(React.Activity)('a hidden editor goes on saving', async () => {
  const calls = [];
  let note;
  const Note = () => void (note = useNote({ id: 1 }, calls));
  const page = (mode) => (
    <React.Activity mode={mode}>
      <Note />
    </React.Activity>
  );
  const { rerender } = render(page('visible'));
  act(() => note.save('a'));
  rerender(page('hidden'));
  await waitUntil(5000);
  rerender(page('visible'));
  expect([calls, note.state]).toEqual([['1:a 1000'], 'saved']);
});

test.runIf(React.Activity)('a new key sends the value that a hidden editor holds', async () => {
  const calls = [];
  let note;
  function Note({ id }) {
    note = useAutosave((text, { key }) => calls.push(`${key}:${text}`), false, { key: id });
  }
  const page = (mode, id) => (
    <React.Activity mode={mode}>
      <Note id={id} />
    </React.Activity>
  );
  const { rerender } = render(page('visible', 1));
  act(() => note.save('a'));
  rerender(page('hidden', 1));
  rerender(page('hidden', 2));
  await waitUntil(0);
  expect(calls).toEqual(['1:a']);
});

test.each([
  ['useEffect', useEffect],
  ['useLayoutEffect', React.useLayoutEffect],
])('a save in the cleanup of %s warns once, when it has a new key', async (_, useAnEffect) => {
  const calls = [];
  function useEditor({ id }) {
    const { save } = useNote({ id }, calls);
    useAnEffect(() => () => save(`text ${id}`), [id, save]);
  }
  const { rerender, unmount } = renderHook(useEditor, {
    initialProps: { id: 1 },
    wrapper: StrictMode,
  });
  expect(takeWarnings()).toEqual([]);
  rerender({ id: 2 });
  rerender({ id: 3 });
  unmount();
  await waitUntil(0);
  expect(takeWarnings()).toEqual([expect.stringContaining('Save as the text changes')]);
});

test('an editor that React replaces does not overtake its last call', async () => {
  const stored = [];
  const store = (text) =>
    new Promise((resolve) => setTimeout(resolve, text === 'old' ? 5000 : 0)).then(() =>
      stored.push(text),
    );
  function Editor({ text }) {
    const { save, flush } = useAutosave(store, 1000, { key: 1 });
    useEffect(() => {
      save(text);
      if (text === 'new') flush();
    }, [save, flush, text]);
  }
  const { rerender } = render(<Editor key="old" text="old" />);
  rerender(<Editor key="new" text="new" />);
  await waitUntil(60_000);
  expect(stored).toEqual(['old', 'new']);
});
