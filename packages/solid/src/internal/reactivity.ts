/* Solid's reactivity, as the primitives use it. Each function works on both majors. */
import {
  type Accessor,
  createMemo as createSolidMemo,
  getOwner,
  runWithOwner,
  untrack,
} from 'solid-js';
import { isRunningTasks } from 'tickover/internal';
import {
  allowingWrites,
  createWritableSignal,
  effect,
  isServer,
  readUntracked,
  UNREAD,
  type Unread,
  whereAllowed,
} from './back-end';

export const createMemo = <T>(compute: (previous?: T) => T): Accessor<T> =>
  whereAllowed(() => createSolidMemo(compute));

/** A signal with no value: `trigger` reruns the computations that have called `track`. */
export function createTrigger(): [track: () => void, trigger: () => void] {
  const [track, trigger] = createWritableSignal(undefined, { equals: false });
  // Solid 2 forbids writes on the server.
  return [track, isServer ? () => {} : trigger];
}

/** An effect that calls `apply`, untracked, with each new value of `read`, but never with `UNREAD`. */
export function watch<T>(read: () => T | Unread, apply: (value: T) => void): void {
  let last: T | Unread = UNREAD;
  effect(read, (value) => Object.is(last, (last = value)) || untrack(() => apply(value as T)));
}

/** Calls `run` when the owner's effects do. The server makes the effect too, for the ids of hydration. */
export const afterRender = (run: () => void): void =>
  effect(
    () => {},
    () => untrack(run),
  );

/**
 * The newest value of `read`, without depending on it: a primitive's arguments may depend on its
 * values. It is `undefined` if `read` is loading or throws. The effect that reads it reports that.
 */
export function peek<T>(read: Accessor<T>, onThrow?: (error: unknown) => void): T | undefined {
  let value: T | undefined;
  function tryRead(): void {
    try {
      value = read();
    } catch (error) {
      onThrow?.(error);
      // Solid 2 warns of a memo that catches.
      throw error;
    }
  }
  try {
    readUntracked(tryRead);
  } catch {
    // The value stays undefined.
  }
  return value;
}

/** Makes `callback` run untracked and unowned, even if a computation or a cleanup brings it about. */
export function detached<Callback>(callback: Callback): Callback {
  // What is not a function is passed on as it is, so that core's error can name it.
  if (typeof callback !== 'function') return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    const call = (): unknown => callback.apply(this, args);
    if (!getOwner() && isRunningTasks()) return call();
    // The caller must get the error, which Solid would give to its own handlers.
    let outcome!: () => unknown;
    function callAndKeep(): void {
      try {
        const result: unknown = untrack(call);
        outcome = () => result;
      } catch (error) {
        outcome = () => {
          throw error;
        };
      }
    }
    allowingWrites(() => (getOwner() ? runWithOwner(null, callAndKeep) : callAndKeep()));
    return outcome();
  } as Callback;
}
