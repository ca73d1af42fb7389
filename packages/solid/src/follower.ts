import type { Accessor } from 'solid-js';
import {
  createCell,
  createMemo,
  getOwner,
  inOwnRoot,
  isServer,
  onDispose,
  watch,
} from './reactivity';

export interface Follower<T> {
  /** What `read` last gave, once it has been called. */
  current: Accessor<[T] | undefined>;
  /** Begins now, even if a loading boundary holds the owner's effects. */
  begin(): void;
}

/**
 * Calls `apply` with the owner's effects, and from then on whenever `read` gives another value. A
 * boundary that shows its fallback again holds those effects while timers run on, so changes are
 * applied by an effect outside of it. `read` stays with the owner, for its context and its errors.
 *
 * Unless `readsAtOnce`, `read` waits for the beginning, and so may name what is declared later.
 */
export function createFollower<T>(
  read: Accessor<T>,
  apply: (value: T) => void,
  readsAtOnce = false,
): Follower<T> {
  const [reads, setReads] = createCell(readsAtOnce);
  const current = createMemo<[T] | undefined>((previous) => {
    if (!reads()) return undefined;
    const value = read();
    return previous && Object.is(previous[0], value) ? previous : [value];
  });
  let begun = false;
  let waiting: [T] | undefined;

  function begin(): void {
    if (begun || isServer()) return;
    begun = true;
    setReads(true);
    if (waiting) apply(waiting[0]);
    waiting = undefined;
  }

  watchOutsideBoundaries(current, (next) => (begun ? next && apply(next[0]) : (waiting = next)));
  // The server makes this effect too, so that both sides number their computations alike.
  watch(isServer, begin);
  return { current, begin };
}

/** `watch`, with an effect that no boundary holds. It still waits for a transition. */
export function watchOutsideBoundaries<T>(read: () => T, apply: (value: T) => void): void {
  if (isServer()) return;
  if (!getOwner()) return watch(read, apply);
  onDispose(inOwnRoot((dispose) => (watch(read, apply), dispose)));
}
