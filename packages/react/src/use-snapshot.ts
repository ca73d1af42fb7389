import { useMemo, useSyncExternalStore } from 'react';
import type { Controls } from 'tickover';

type Source = Pick<Controls, 'subscribe'>;

/**
 * Renders what `read` copies from `source`, again whenever a field of it changes. `read` must be
 * the same function on every render.
 */
export function useSnapshot<From extends Source, Snapshot extends object>(
  source: From,
  read: (source: From) => Snapshot,
  readOnServer = read,
): Snapshot {
  const store = useMemo(() => snapshotStore(source, read), [source, read]);
  let onServer: Snapshot | undefined;
  const getOnServer = (): Snapshot => (onServer ??= readOnServer(source));
  return useSyncExternalStore(store.subscribe, store.get, getOnServer);
}

/** Reads only when told to: a value that moved with time would never let a render settle. */
function snapshotStore<From extends Source, Snapshot extends object>(
  source: From,
  read: (source: From) => Snapshot,
): Source & { get: () => Snapshot } {
  let snapshot: Snapshot | undefined;
  return {
    get: () => (snapshot ??= read(source)),
    subscribe(listener) {
      const refresh = (): void => {
        const next = read(source);
        if (!snapshot || differ(next, snapshot)) snapshot = next;
        listener();
      };
      const unsubscribe = source.subscribe(refresh);
      refresh();
      return unsubscribe;
    },
  };
}

const differ = <Fields extends object>(a: Fields, b: Fields): boolean =>
  (Object.keys(a) as (keyof Fields)[]).some((name) => !Object.is(a[name], b[name]));
