import { useMemo } from 'react';
import {
  type Autosave,
  AutosaveEngine,
  type AutosaveOptions,
  type Delay,
  type SaveCallback,
} from 'tickover';
import { useEngine } from './use-engine';
import { sameFields, useLive } from './use-live';
import { useRemoval } from './use-removal';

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
  const keyed = useMemo(() => ({ ...options, store: callback }), [options, callback]);
  const engine = useEngine(() => new AutosaveEngine(callback, options), delay, keyed);
  useRemoval(() => engine.dispose());
  const status = useLive(engine, () => statusOf(engine), sameFields);
  return useMemo(() => ({ ...engine.controls, ...status }), [engine, status]);
}
