import { useSyncExternalStore } from 'react';

const ignore = (): void => {};
const never = (): (() => void) => ignore;

/** Whether this render is on a server or hydrates. The snapshots are equal, so no other follows. */
export function useHydrating(): boolean {
  let hydrating = false;
  // eslint-disable-next-line react-hooks/immutability -- React calls it within this very line
  useSyncExternalStore(never, ignore, () => void (hydrating = true));
  return hydrating;
}
