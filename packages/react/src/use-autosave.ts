import { useEffect, useInsertionEffect, useMemo, useRef, useState } from 'react';
import {
  afterRun,
  type Autosave,
  AutosaveEngine,
  type AutosaveOptions,
  type Delay,
  fingerprint,
  type SaveCallback,
  warnIfInCleanup,
} from 'tickover';
import { useEngine } from './use-engine';
import { useLive } from './use-live';
import { useRemoval } from './use-removal';
import { sameFields } from './value-observer';

/** How saving stands for the `key` of this render, and the methods, which never change. */
export type AutosaveResult<T> = Pick<
  Autosave<T>,
  'state' | 'error' | 'savedAt' | 'unsaved' | 'save' | 'flush' | 'cancel' | 'subscribe'
>;

type Status = Pick<Autosave<unknown>, 'state' | 'error' | 'savedAt' | 'unsaved'>;

function statusOf(engine: AutosaveEngine): Status {
  const { state, error, savedAt, unsaved } = engine.current();
  return { state, error, savedAt, unsaved };
}

/**
 * Saves the newest value `delay` ms after the last one was given. Calls never overlap, a failure is
 * tried again, and what is unsaved goes when `key` changes, or the component or the page goes. Have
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
  const keyed = useMemo<AutosaveEngine['options']>(
    () => ({ ...options, fingerprint: id, store: callback }),
    [options, id, callback],
  );
  const engine = useEngine((setup) => new AutosaveEngine(callback, setup), delay, keyed);
  useInsertionEffect(() => {
    // A hidden component goes on saving, but React runs none of its other effects.
    if (!engine.isMounted) afterRun(() => engine.sync());
  }, [engine, id, delay]);
  useRemoval(() => engine.dispose());

  // Between a new key's commit and its effects, the cleanups of the old key run.
  const idInEffects = useRef(id);
  useEffect(() => void (idInEffects.current = id), [id]);
  const [controls] = useState(() => ({
    ...engine.controls,
    save(value: T): void {
      if (!Object.is(engine.options.fingerprint, idInEffects.current)) warnIfInCleanup();
      engine.save(value);
    },
  }));
  const status = useLive(engine, () => statusOf(engine), sameFields);
  return useMemo(() => ({ ...controls, ...status }), [controls, status]);
}
