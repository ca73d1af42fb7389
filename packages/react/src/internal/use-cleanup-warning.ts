import { useEffect, useInsertionEffect, useRef, useState } from 'react';
import { type Autosaver, warnOnce } from 'tickover/internal';

type Controls = Autosaver['controls'];

const WARNING =
  "tickover: save() in an effect's cleanup already has the new key, so the old text goes under it. Save as the text changes.";

/** React offers no other way to tell a cleanup from a child's effect, so this can only warn. */
const isInCleanup = (): boolean =>
  /commitHookEffectListUnmount|CallDestroy/i.test(new Error().stack!);

/** `controls`, with a `save` that warns in the cleanups that follow a new key, whose `id` this is. */
export function useCleanupWarning(controls: Controls, id: unknown): Controls {
  const committed = useRef(id);
  const inEffects = useRef(id);
  useInsertionEffect(() => void (committed.current = id), [id]);
  useEffect(() => void (inEffects.current = id), [id]);
  return useState(() => ({
    ...controls,
    save(value: unknown): void {
      if (!Object.is(committed.current, inEffects.current) && isInCleanup()) warnOnce(WARNING);
      controls.save(value);
    },
  }))[0];
}
