import { attempt } from '../scheduler/attempt';
import { sharedBy } from '../shared-by';

interface SharedListener {
  listeners: Set<(event: Event) => void>;
  /** What the host listener is added to. */
  sources: Partial<EventTarget>[];
  dispatch(event: Event): void;
}

const sharedListeners = new WeakMap<object, Record<string, SharedListener>>();

/** Not inside `listen`, where its closure would keep the first listener's scope in memory. */
function shareListener(target: Partial<EventTarget>, type: string): SharedListener {
  const listeners = new Set<(event: Event) => void>();
  // `stopImmediatePropagation` can hide an abort from our listener, but not from a dependent signal.
  const dependent =
    type === 'abort'
      ? (target.constructor as Partial<typeof AbortSignal> | undefined)?.any?.([
          target as AbortSignal,
        ])
      : undefined;
  function dispatch(event: Event): void {
    dependent?.removeEventListener(type, dispatch);
    listeners.forEach((each) => attempt(() => each(event)));
  }
  return { listeners, sources: dependent ? [target, dependent] : [target], dispatch };
}

/**
 * Listens for an event, through one host listener however many listen: Node warns of a leak at the
 * eleventh on a signal. Returns the function that removes the listener.
 */
export function listen(
  target: Partial<EventTarget>,
  type: string,
  listener: (event: Event) => void,
): () => void {
  const byType = sharedBy(target, sharedListeners, (): Record<string, SharedListener> => ({}));
  const { listeners, sources, dispatch } = (byType[type] ??= shareListener(target, type));
  if (!listeners.size) sources.forEach((source) => source.addEventListener?.(type, dispatch));
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    sources.forEach((source) => source.removeEventListener?.(type, dispatch));
  };
}

/** Keeps a subscription for as long as it is `wanted`. Takes and returns what ends it, if it has one. */
export function subscribedIf(
  wanted: boolean,
  unsubscribe: (() => void) | undefined,
  subscribe: () => (() => void) | undefined,
): (() => void) | undefined {
  return wanted ? (unsubscribe ?? subscribe()) : void unsubscribe?.();
}

/** One function that ends all of these subscriptions. */
export const releaseAll =
  (releases: (() => void)[]): (() => void) =>
  () =>
    releases.forEach((release) => release());
