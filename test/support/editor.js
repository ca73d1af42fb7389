import { act, mount } from '#host';
import { onTestFinished } from 'vitest';
import { follow, notesServer } from './notes-server.js';
import { waitUntil } from './time.js';

export const send = (type, target = window) => act(() => target.dispatchEvent(new Event(type)));

/** An autosave with a delay of 1000 on `server`, with controls that let the framework catch up. */
export function editorOn(server, options) {
  const made = mount('autosave', server.store, 1000, options);
  const { save, flush, cancel } = made.handle;
  // Or the removal would send what is left, in real time.
  onTestFinished(cancel);
  return {
    ...server,
    ...made,
    save: (value) => act(() => save(value)),
    cancel: () => act(cancel),
    open: (key) => made.set(1000, { key }),
    status: () => ['state', 'error', 'savedAt'].map(made.read),
    flush() {
      let followed;
      act(() => (followed = follow(flush())));
      return followed;
    },
    async saveAt(edits) {
      for (const [time, value] of Object.entries(edits)) {
        await waitUntil(+time);
        act(() => save(value));
      }
    },
  };
}

/** A server whose calls take these ms, or fail after as many if negative. The last repeats. */
export const serverTaking = (answers) => notesServer((index) => answers[index] ?? answers.at(-1));

export const editor = (answers = [100], options = undefined) =>
  editorOn(serverTaking(answers), options);
