import { createSignal, type Signal, type SignalOptions } from 'solid-js';
import { isServer } from './build';

/** A signal that can be written from anywhere, which Solid 2 has to be told. */
export function createCell<T>(value: T, options?: SignalOptions<T>): Signal<T> {
  return createSignal(value, { ...options, ownedWrite: true } as SignalOptions<T>);
}

/** Only says "look again", so that what is read is never stale, as a Solid 2 signal can be. */
export function createTrigger(): [track: () => void, trigger: () => void] {
  const [track, trigger] = createCell(undefined, { equals: false });
  // Solid 2 forbids writes on the server.
  return [track, isServer() ? () => {} : trigger];
}
