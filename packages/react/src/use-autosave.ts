import { useMemo } from 'react';
import {
  type Autosave,
  AutosaveEngine,
  type AutosaveOptions,
  type Delay,
  fingerprint,
  type SaveCallback,
} from 'tickover';
import { useEngine } from './use-engine';
import { useLive } from './use-live';
import { useRemoval } from './use-removal';
import { sameFields } from './value-observer';

/** How saving stands for the `key` of this render, and the methods, which never change. */
export type AutosaveResult<T> = Pick<
  Autosave<T>,
  'state' | 'error' | 'savedAt' | 'save' | 'flush' | 'cancel' | 'subscribe'
>;

function statusOf(engine: AutosaveEngine): Pick<Autosave<unknown>, 'state' | 'error' | 'savedAt'> {
  const { state, error, savedAt } = engine.current();
  return { state, error, savedAt };
}

/**
 * Saves the newest value `delay` ms after the last one was given. Calls never overlap, a failure is
 * tried again, and what is unsaved goes when `key` changes, or the component or the page goes.
 *
 * @example
 * const { save, state } = useAutosave((text: string) => saveNote(id, text), 1000, { key: id });
 */
export function useAutosave<T, Key = undefined>(
  callback: SaveCallback<T, Key>,
  delay: Delay,
  options?: AutosaveOptions<Key>,
): AutosaveResult<T> {
  // The fingerprint shows a key that was changed in place.
  const id = fingerprint(options?.key);
  const keyed = useMemo(() => ({ ...options, id, store: callback }), [options, id, callback]);
  const engine = useEngine((setup) => new AutosaveEngine(callback, setup), delay, keyed);
  useRemoval(() => engine.dispose());
  const status = useLive(engine, () => statusOf(engine), sameFields);
  return useMemo(() => ({ ...engine.controls, ...status }), [engine, status]);
}
