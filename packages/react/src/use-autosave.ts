import { useInsertionEffect, useMemo } from 'react';
import {
  afterRun,
  type Autosave,
  Autosaver,
  type AutosaveOptions,
  type Delay,
  fingerprint,
  sameFields,
  type SaveCallback,
} from 'tickover/internal';
import { DEVELOPMENT } from './internal/development';
import { useCleanupWarning } from './internal/use-cleanup-warning';
import { useEngine } from './internal/use-engine';
import { useLive } from './internal/use-live';
import { useRemoval } from './internal/use-removal';

/** How saving stands for the `key` of this render, and the methods, which never change. */
export type AutosaveResult<T> = Pick<
  Autosave<T>,
  'state' | 'error' | 'savedAt' | 'unsaved' | 'save' | 'flush' | 'cancel' | 'subscribe'
>;

type Status = Pick<Autosave<unknown>, 'state' | 'error' | 'savedAt' | 'unsaved'>;

function statusOf(engine: Autosaver): Status {
  const { state, error, savedAt, unsaved } = engine.current();
  return { state, error, savedAt, unsaved };
}

/**
 * Saves the newest value `delay` ms after the last one was given. Calls never overlap, a failure is
 * tried again, and what is unsaved is sent when `key` changes, on removal, or when the page is left.
 * Have
 * `callback` use the `key` that it is passed, which is the one that the value was given under.
 *
 * @example
 * const { save, state } = useAutosave((text: string, { key }) => saveNote(key, text), 1000, { key: id });
 */
export function useAutosave<T, Key = undefined>(
  callback: SaveCallback<T, Key>,
  delay: Delay,
  options?: AutosaveOptions<Key>,
): AutosaveResult<T> {
  // The fingerprint shows a key that was changed in place.
  const id = fingerprint(options?.key);
  const keyed = useMemo<Autosaver['options']>(
    () => ({ ...options, fingerprint: id, store: callback }),
    [options, id, callback],
  );
  const engine = useEngine((setup) => new Autosaver(callback, setup), delay, keyed);
  useInsertionEffect(() => {
    // A hidden component goes on saving, but React runs none of its other effects.
    if (!engine.isMounted) afterRun(() => engine.sync());
  }, [engine, id, delay]);
  useRemoval(() => engine.dispose());
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is a constant of the build
  const controls = DEVELOPMENT ? useCleanupWarning(engine.controls, id) : engine.controls;
  const status = useLive(engine, () => statusOf(engine), sameFields);
  return useMemo(() => ({ ...controls, ...status }), [controls, status]);
}
