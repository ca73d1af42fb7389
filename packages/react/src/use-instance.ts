import { useState } from 'react';

/**
 * One object for the life of the component, and the last tick that it has passed to `setTick`, which
 * causes a render. Both are in one piece of state, since each hook costs time in every render.
 */
export function useInstance<Instance, Tick extends object = object>(
  create: (setTick: (tick: Tick) => void) => Instance,
): { instance: Instance; tick?: Tick } {
  const [state, setState] = useState<{ instance: Instance; tick?: Tick }>(() => {
    // eslint-disable-next-line react-hooks/immutability -- no tick comes before the render has ended
    const instance = create((tick) => setState({ instance, tick }));
    return { instance };
  });
  return state;
}
