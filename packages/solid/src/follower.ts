import type { Accessor } from 'solid-js';
import {
  createWritableSignal,
  createMemo,
  defersWrites,
  getOwner,
  inOwnRoot,
  isServer,
  onDispose,
  watch,
} from './reactivity';

export interface Follower<T> {
  /** The last value of `read`, in an array, or `undefined` before the first read. */
  current: Accessor<[T] | undefined>;
  /** Starts now, even if a loading boundary is delaying the owner's effects. */
  start(): void;
}

/**
 * Calls `apply` when the owner's effects first run, and then with each new value of `read`. A loading
 * boundary that returns to its fallback delays its effects while timers keep running, so changes are
 * applied by an effect outside of it. `read` stays under the owner, for context and error boundaries.
 *
 * `read` is first called at the start, so it can use names declared after it. `asEffect` is for a
 * caller with no use for `current`, and reads as `createEffect` would: on Solid 2 at once, since a
 * later read could be caught in a transition, and on Solid 1 without suspending for a resource.
 */
export function createFollower<T>(
  read: Accessor<T>,
  apply: (value: T) => void,
  asEffect = false,
): Follower<T> {
  const [reads, setReads] = createWritableSignal(asEffect && defersWrites());
  // Solid 2's server has to make the memo that its client does, for the ids of hydration.
  const derive = asEffect && !defersWrites() && !isServer() ? withOwnersContext : createMemo;
  const current = derive<[T] | undefined>((previous) => {
    if (!reads()) return undefined;
    const value = read();
    return previous && Object.is(previous[0], value) ? previous : [value];
  });
  let started = false;
  let waiting: [T] | undefined;

  function start(): void {
    if (started || isServer()) return;
    started = true;
    setReads(true);
    if (waiting) apply(waiting[0]);
    waiting = undefined;
  }

  watchOutsideBoundaries(current, (next) => (started ? next && apply(next[0]) : (waiting = next)));
  // The server makes this effect too, so that both sides give their computations the same ids.
  watch(isServer, start);
  return { current, start };
}

/** On Solid 1: has an effect in another root call `compute`, with this owner's context. */
function withOwnersContext<T>(compute: (previous?: T) => T): Accessor<T> {
  const owner = getOwner();
  let last: T | undefined;
  return () => {
    getOwner()!.context = owner?.context;
    return (last = compute(last));
  };
}

/** `watch`, with an effect that no loading boundary delays. It still waits for a transition. */
export function watchOutsideBoundaries<T>(read: () => T, apply: (value: T) => void): void {
  if (isServer()) return;
  if (!getOwner()) return watch(read, apply);
  onDispose(inOwnRoot((dispose) => (watch(read, apply), dispose)));
}
