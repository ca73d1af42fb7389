import { sharedBy } from '../scheduler/shared';
import { attempt } from './attempt';

type Hubs = Record<string, { listeners: Set<() => void>; tell(): void }>;

const hubs = new WeakMap<object, Hubs>();

/**
 * Listens for an event, through one host listener however many listen: Node warns of a leak at the
 * eleventh on a signal. Returns the function that lets go.
 */
export function listen(
  target: Partial<EventTarget>,
  type: string,
  listener: () => void,
): () => void {
  const { listeners, tell } = (sharedBy(target, hubs, (): Hubs => ({}))[type] ??= {
    listeners: new Set(),
    tell: (): void => listeners.forEach((each) => attempt(each)),
  });
  if (!listeners.size) target.addEventListener?.(type, tell);
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) target.removeEventListener?.(type, tell);
  };
}
