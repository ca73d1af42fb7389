/*
 * The few things that differ between Solid 1 and Solid 2, behind functions that work on both.
 * Only names that both majors export can be imported from Solid: any other fails at link time.
 */
import {
  type Accessor,
  createEffect,
  createMemo as createSolidMemo,
  createRoot,
  getOwner,
  runWithOwner,
  untrack,
} from 'solid-js';
import { isRunningTasks } from 'tickover';
import { isServer } from './environment';
import { allowingWrites, whereAllowed } from './owners';
import { createWritableSignal } from './signals';

export { createRoot, getOwner, runWithOwner, untrack };
export { defersWrites, isHydrated, isServer } from './environment';
export { inOwnRoot, onDispose } from './owners';
export { createWritableSignal, createTrigger } from './signals';

export const createMemo = <T>(compute: (previous?: T) => T): Accessor<T> =>
  whereAllowed(() => createSolidMemo(compute));

/** An effect for either major: calls `apply`, untracked, with each new value of `read`. */
export function watch<T>(read: () => T, apply: (value: T) => void): void {
  let last: [T] | undefined;
  // Solid 2 warns that an effect with a parameter which sets a signal should be a memo. A rest
  // parameter avoids that.
  const effect = (...[box]: [[T]]): void => {
    if (last && Object.is(last[0], box[0])) return;
    last = box;
    untrack(() => apply(box[0]));
  };
  // Solid 2 calls `effect` with what `compute` returns. Solid 1 passes `effect` to `compute` as its
  // previous value, so there `compute` has to call it.
  const compute = (previous: unknown): unknown => {
    if (previous !== effect) return [read()];
    effect([read()]);
    return effect;
  };
  whereAllowed(() => createEffect(compute, effect));
}

/** False until the effects have run, and so until the component has declared all its names. */
export function createStarted(): Accessor<boolean> {
  const [started, start] = createWritableSignal(false);
  watch(isServer, (onServer) => onServer || start(true));
  return started;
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
