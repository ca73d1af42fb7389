import { createSignal, type Signal, type SignalOptions } from 'solid-js';
import { isServer } from './environment';

/** A signal that can also be written inside a computation, which on Solid 2 takes an option. */
export function createWritableSignal<T>(value: T, options?: SignalOptions<T>): Signal<T> {
  return createSignal(value, { ...options, ownedWrite: true } as SignalOptions<T>);
}

/** A signal with no value: `trigger` reruns the computations that have called `track`. */
export function createTrigger(): [track: () => void, trigger: () => void] {
  const [track, trigger] = createWritableSignal(undefined, { equals: false });
  // Solid 2 forbids writes on the server.
  return [track, isServer() ? () => {} : trigger];
}
