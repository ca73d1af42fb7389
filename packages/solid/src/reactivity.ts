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
import { isLive, isServer } from './build';
import { whereAllowed } from './owners';
import { createCell } from './signals';

export { createRoot, getOwner, isLive, isServer, runWithOwner, untrack };
export { inOwnRoot, onDispose } from './owners';
export { createCell, createTrigger } from './signals';

export const createMemo = <T>(compute: (previous?: T) => T): Accessor<T> =>
  whereAllowed(() => createSolidMemo(compute));

/** Calls `apply` with the owner's effects, and again whenever `read` gives another value. */
export function watch<T>(read: () => T, apply: (value: T) => void): void {
  let last: [T] | undefined;
  // With a plain parameter, Solid 2 would take what a timer writes for derived state, and warn.
  const effect = (...[box]: [[T]]): void => {
    if (last && Object.is(last[0], box[0])) return;
    last = box;
    untrack(() => apply(box[0]));
  };
  // Solid 2 calls the second argument with what the first returns. Solid 1 hands it to the first
  // as its previous value, and so the first has to call it.
  const compute = (previous: unknown): unknown => {
    if (previous !== effect) return [read()];
    effect([read()]);
    return effect;
  };
  whereAllowed(() => createEffect(compute, effect));
}

/** False until the effects have run, and so until the component has declared all its names. */
export function createStarted(): Accessor<boolean> {
  const [started, start] = createCell(false);
  watch(isServer, (onServer) => onServer || start(true));
  return started;
}

/** Makes `callback` run untracked and unowned, even if a control calls it from a computation. */
export function detached<Callback>(callback: Callback): Callback {
  // What is not a function goes to core as it is, to be named in the error.
  if (typeof callback !== 'function') return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    const call = (): unknown => callback.apply(this, args);
    if (!getOwner()) return call();
    // Solid 1 would turn a throw into its own error handling.
    let outcome!: () => unknown;
    runWithOwner(null, () => {
      try {
        const result: unknown = untrack(call);
        outcome = () => result;
      } catch (error) {
        outcome = () => {
          throw error;
        };
      }
    });
    return outcome();
  } as Callback;
}

/** Calls `run` now, or after hydration if that is under way. Never on the server. */
export function onLive(run: () => void): void {
  if (isLive()) return run();
  // The server makes the effect too, so that both sides number their computations alike.
  watch(isServer, (onServer) => onServer || run());
}
