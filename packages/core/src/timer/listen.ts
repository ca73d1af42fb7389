import { sharedBy } from '../scheduler/shared';
import { attempt } from './attempt';

interface Hub {
  listeners: Set<() => void>;
  tell(): void;
}

const hubs = new WeakMap<object, Record<string, Hub>>();

/** Made in `listen`, a hub would keep the scope of its first listener alive. */
function makeHub(): Hub {
  const listeners = new Set<() => void>();
  return { listeners, tell: () => listeners.forEach((each) => attempt(each)) };
}

/**
 * Listens for an event, through one host listener however many listen: Node warns of a leak at the
 * eleventh on a signal. Returns the function that lets go.
 */
export function listen(
  target: Partial<EventTarget>,
  type: string,
  listener: () => void,
): () => void {
  const { listeners, tell } = (sharedBy(target, hubs, (): Record<string, Hub> => ({}))[type] ??=
    makeHub());
  if (!listeners.size) target.addEventListener?.(type, tell);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) target.removeEventListener?.(type, tell);
  };
}
