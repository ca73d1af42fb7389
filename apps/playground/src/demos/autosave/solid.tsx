/** @jsxImportSource solid-js */
import { createSignal } from 'solid-js';
import { sleep } from 'tickover';
import { createAutosave, createTimeAgo } from 'tickover/solid';

export type Store = (
  id: string,
  text: string,
  signal: AbortSignal,
) => Promise<unknown>;

const NOTES = ['Ideas', 'Shopping'];

export function Editor(props: { store: Store }) {
  const [id, setId] = createSignal('Ideas');
  const [texts, setTexts] = createSignal<Record<string, string>>({});
  const { save, flush, state, unsaved, savedAt } = createAutosave(
    (text: string, { key, signal }) => props.store(key, text, signal),
    800,
    { key: id, maxWait: 3000 },
  );
  const ago = createTimeAgo(savedAt, { smallestUnit: 'second' });

  function edit(text: string) {
    setTexts({ ...texts(), [id()]: text });
    save(text);
  }

  function describe() {
    if (state() === 'failed') return 'Could not save';
    if (state() !== 'saved') return 'Saving…';
    if (unsaved()) return 'The other note is not saved';
    return ago() ? `Saved ${ago()}` : 'No changes';
  }

  return (
    <div class="editor" data-state={state()}>
      <div class="buttons">
        {NOTES.map((note) => (
          <button
            aria-pressed={note === id() ? 'true' : 'false'}
            onClick={() => setId(note)}
          >
            {note}
          </button>
        ))}
      </div>
      <textarea
        aria-label="Note"
        placeholder="Write here"
        value={texts()[id()] ?? ''}
        onInput={(event) => edit(event.currentTarget.value)}
      />
      <p>{describe()}</p>
      <button onClick={flush}>Save now</button>
    </div>
  );
}

// Stands in for your fetch(url, { method: 'PUT', body, signal }).
const pretend: Store = (_id, _body, signal) => sleep(400, { signal });

export default function App() {
  return <Editor store={pretend} />;
}
