import { useState, useSyncExternalStore } from 'react';

export interface State<Instance, Tick> {
  instance: Instance;
  tick?: Tick;
}

const ignore = (): void => {};
const never = (): (() => void) => ignore;

/** Whether this render is on a server or hydrates. The snapshots are equal, so no other follows. */
export function useHydrating(): boolean {
  let hydrating = false;
  // eslint-disable-next-line react-hooks/immutability -- React calls it within this very line
  useSyncExternalStore(never, ignore, () => void (hydrating = true));
  return hydrating;
}

/**
 * One object for the life of the component, and the last tick that it has passed to `setTick`, which
 * causes a render. Both are in one piece of state, since each hook costs time in every render.
 */
export function useInstance<Instance, Tick extends object = object>(
  create: (setTick: (tick: Tick) => void) => Instance,
): State<Instance, Tick> {
  const [state, setState] = useState<State<Instance, Tick>>(() => {
    // eslint-disable-next-line react-hooks/immutability -- no tick comes before the render has ended
    const instance = create((tick) => setState({ instance, tick }));
    return { instance };
  });
  return state;
}
