import { type Accessor, untrack } from 'solid-js';
import {
  type Autosave,
  Autosaver,
  type AutosaveOptions as CoreOptions,
  type AutosaveState,
  type SaveCallback,
} from 'tickover/internal';
import { bindEngine, sourceOf } from './internal/bind-engine';
import { type KeyValues, readKey, trackedFingerprint } from './internal/key';
import { detached } from './internal/reactivity';
import type { TimeoutSource } from './internal/source';

/** Options of `createAutosave`. */
export interface AutosaveOptions<Key = undefined> extends Omit<CoreOptions<Key>, 'key'> {
  /** An accessor of what is being edited, such as a note's id, or a list with accessors in it. */
  key?: Accessor<Key> | Key;
}

/** The methods, with accessors of how saving stands. */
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
  /** Whether any key has a value that is waiting, being saved, or has failed. */
  readonly unsaved: Accessor<boolean>;
}

/**
 * Saves the newest value, under a `key` that is a list. Its accessors are followed, and `callback`
 * is passed their values.
 *
 * @example
 * const note = createAutosave((text: string, { key }) => put(key, text), 1000, { key: ['note', id] });
 */
export function createAutosave<T, Key extends readonly [unknown, ...unknown[]]>(
  callback: SaveCallback<T, KeyValues<Key>>,
  delay: TimeoutSource,
  options: Omit<AutosaveOptions<KeyValues<Key>>, 'key'> & { key: Key },
): AutosaveResult<T>;
/**
 * Saves the newest value `delay` ms after the last one was given. Calls never overlap, a failure is
 * tried again, and what is unsaved is sent when `key` changes, on disposal, or when the page is left.
 * Have
 * `callback` use the `key` that it is passed, since the accessor may have moved on.
 *
 * @example
 * const note = createAutosave((text: string, { key }) => saveNote(key, text), 1000, { key: id });
 */
export function createAutosave<T, Key = undefined>(
  callback: SaveCallback<T, Key>,
  delay: TimeoutSource,
  options?: AutosaveOptions<Key>,
): AutosaveResult<T>;
export function createAutosave<T>(
  callback: SaveCallback<T, never>,
  delay: TimeoutSource,
  options?: AutosaveOptions<unknown>,
): AutosaveResult<T> {
  function readOptions(): { key: unknown } {
    const key = readKey(options!.key);
    trackedFingerprint(key);
    return { key };
  }
  const { engine, field } = bindEngine(
    (fixed: Autosaver['options']) => new Autosaver(detached(callback), fixed),
    sourceOf(delay),
    { ...options, key: undefined },
    options && 'key' in options ? readOptions : undefined,
  );
  // These read the key, which must not become a dependency of the effect that calls them.
  const saveUnder = detached(engine.save.bind(engine));
  return {
    ...engine.controls,
    save: (value) =>
      saveUnder(
        value,
        untrack(() => engine.current()),
      ),
    flush: detached(engine.controls.flush),
    state: field((it) => it.state),
    error: field((it) => it.error),
    savedAt: field((it) => it.savedAt),
    unsaved: field((it) => it.unsaved),
  };
}
