/** @jsxImportSource solid-js */
import { sleep } from 'tickover';
import { createAutosave, createTimeAgo } from 'tickover/solid';

export type Store = (text: string) => Promise<unknown>;

export function Editor(props: { store: Store }) {
  const { save, flush, state, savedAt } = createAutosave(
    (text: string) => props.store(text),
    800,
  );
  const ago = createTimeAgo(savedAt, { smallestUnit: 'second' });

  function describe() {
    if (state() === 'failed') return 'Could not save';
    if (state() !== 'saved') return 'Saving…';
    return ago() ? `Saved ${ago()}` : 'No changes';
  }

  return (
    <div class="editor" data-state={state()}>
      <textarea
        aria-label="Note"
        placeholder="Write here"
        onInput={(event) => save(event.currentTarget.value)}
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
