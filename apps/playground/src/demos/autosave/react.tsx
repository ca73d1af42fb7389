import { sleep } from 'tickover';
import { useAutosave, useTimeAgo } from 'tickover/react';

export type Store = (text: string) => Promise<unknown>;

export function Editor({ store }: { store: Store }) {
  const { save, flush, state, savedAt } = useAutosave(store, 800);
  const ago = useTimeAgo(savedAt, { smallestUnit: 'second' });

  function describe() {
    if (state === 'failed') return 'Could not save';
    if (state !== 'saved') return 'Saving…';
    return ago ? `Saved ${ago}` : 'No changes';
  }

  return (
    <div className="editor" data-state={state}>
      <textarea
        aria-label="Note"
        placeholder="Write here"
        onChange={(event) => save(event.target.value)}
      />
      <p>{describe()}</p>
      <button onClick={flush}>Save now</button>
    </div>
  );
}

// Stands in for your fetch(url, { method: 'PUT', body: text }).
const pretend: Store = () => sleep(400);

export default function App() {
  return <Editor store={pretend} />;
}
