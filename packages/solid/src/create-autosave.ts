import type { Accessor } from 'solid-js';
import {
  type Autosave,
  AutosaveEngine,
  type AutosaveOptions as CoreOptions,
  type AutosaveState,
  fingerprint,
  type SaveCallback,
} from 'tickover';
import { bindEngine, sourceOf } from './bind-engine';
import { detached, untrack } from './reactivity';
import { isAccessor, type TimeoutSource } from './source';

/** Options of `createAutosave`. */
export interface AutosaveOptions<Key = undefined> extends Omit<CoreOptions, 'key'> {
  /** An accessor of what is being edited, such as a note's id. Compared by structure. */
  key?: Accessor<Key> | Key;
}

/** The methods, with accessors of how saving stands for the current key. */
export interface AutosaveResult<T> extends Pick<
  Autosave<T>,
  'save' | 'flush' | 'cancel' | 'subscribe'
> {
  /** Whether the newest value is saved, waiting, being saved, or has failed. */
  readonly state: Accessor<AutosaveState>;
  /** What the last failure was, until a call succeeds. */
  readonly error: Accessor<unknown>;
  /** The epoch ms of the last success, or `undefined` before the first. */
  readonly savedAt: Accessor<number | undefined>;
}

/**
 * Saves the newest value `delay` ms after the last one was given. Calls never overlap, a failure is
 * tried again, and what is unsaved goes when `key` changes, or the owner or the page goes. Have
 * `callback` use the `key` that it is passed, since the accessor may have moved on.
 *
 * @example
 * const note = createAutosave((text: string, { key }) => saveNote(key, text), 1000, { key: id });
 */
export function createAutosave<T, Key = undefined>(
  callback: SaveCallback<T, Key>,
  delay: TimeoutSource,
  options?: AutosaveOptions<Key>,
): AutosaveResult<T> {
  function readKey(): { key: unknown } {
    const given = options?.key;
    const key = isAccessor(given) ? given() : given;
    // `fingerprint` reads every part of the key, which tracks changes inside a store.
    fingerprint(key);
    return { key };
  }
  const { engine, field } = bindEngine(
    (fixed: CoreOptions<unknown>) => new AutosaveEngine(detached(callback), fixed),
    sourceOf(delay),
    { ...options, key: undefined },
    options && 'key' in options ? readKey : undefined,
  );
  return {
    ...engine.controls,
    save: (value) =>
      engine.save(
        value,
        untrack(() => engine.current()),
      ),
    state: field((it) => it.state),
    error: field((it) => it.error),
    savedAt: field((it) => it.savedAt),
  };
}
