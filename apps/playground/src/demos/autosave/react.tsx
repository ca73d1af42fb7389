import { useState } from 'react';
import { sleep } from 'tickover';
import { useAutosave, useTimeAgo } from 'tickover/react';

export type Store = (
  id: string,
  text: string,
  signal: AbortSignal,
) => Promise<unknown>;

export const NOTES = ['Ideas', 'Shopping'];

export function Editor({ store }: { store: Store }) {
  const [id, setId] = useState('Ideas');
  const [texts, setTexts] = useState<Record<string, string>>({});
  const { save, flush, state, unsaved, savedAt } = useAutosave(
    (text: string, { key, signal }) => store(key, text, signal),
    800,
    { key: id, maxWait: 3000 },
  );
  const ago = useTimeAgo(savedAt, { smallestUnit: 'second' });

  function edit(text: string) {
    setTexts({ ...texts, [id]: text });
    save(text);
  }

  function describe() {
    if (state === 'failed') return 'Could not save';
    if (state !== 'saved') return 'Saving…';
    if (unsaved) return 'The other note is not saved';
    return ago ? `Saved ${ago}` : 'No changes';
  }

  return (
    <div className="editor" data-state={state}>
      <div className="buttons">
        {NOTES.map((note) => (
          <button
            key={note}
            aria-pressed={note === id}
            onClick={() => setId(note)}
          >
            {note}
          </button>
        ))}
      </div>
      <textarea
        aria-label="Note"
        placeholder="Write here"
        value={texts[id] ?? ''}
        onChange={(event) => edit(event.target.value)}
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
