import { attempt } from '../scheduler/attempt';
import { sharedBy } from '../shared';

interface Hub {
  listeners: Set<() => void>;
  /** What the host listener is added to. */
  sources: Partial<EventTarget>[];
  tell(): void;
}

const hubs = new WeakMap<object, Record<string, Hub>>();

/** Made in `listen`, a hub would keep the scope of its first listener alive. */
function makeHub(target: Partial<EventTarget>, type: string): Hub {
  const listeners = new Set<() => void>();
  // An earlier listener can keep an abort from ours, but not from a signal that depends on this one.
  const dependent =
    type === 'abort'
      ? (target.constructor as Partial<typeof AbortSignal> | undefined)?.any?.([
          target as AbortSignal,
        ])
      : undefined;
  function tell(): void {
    dependent?.removeEventListener(type, tell);
    listeners.forEach((each) => attempt(each));
  }
  return { listeners, sources: dependent ? [target, dependent] : [target], tell };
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
  const byType = sharedBy(target, hubs, (): Record<string, Hub> => ({}));
  const { listeners, sources, tell } = (byType[type] ??= makeHub(target, type));
  if (!listeners.size) sources.forEach((source) => source.addEventListener?.(type, tell));
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    sources.forEach((source) => source.removeEventListener?.(type, tell));
  };
}
