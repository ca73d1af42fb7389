/*
 * The few things that differ between Solid 1 and Solid 2, behind functions that work on both.
 * Only this file imports Solid's functions: a name that either major lacks would fail at link time.
 */
import {
  type Accessor,
  createEffect,
  createMemo,
  createRoot,
  createSignal,
  getOwner,
  onCleanup,
  type Owner,
  runWithOwner,
  sharedConfig,
  type Signal,
  type SignalOptions,
  untrack,
} from 'solid-js';

export { createMemo, createRoot, getOwner, runWithOwner, untrack };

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
  createEffect<unknown>((previous) => {
    if (previous !== effect) return [read()];
    effect([read()]);
    return effect;
  }, effect);
}

/** `onCleanup`, without the warning where there is no owner. */
export function onDispose(cleanup: () => void): void {
  const owner = getOwner() as (Owner & { _name?: string; _parent: Owner }) | null;
  // Solid 2's development build alone refuses it in `onSettled`. Its component ends just the same.
  if (owner?._name === 'onSettled') runWithOwner(owner._parent, () => onCleanup(cleanup));
  else if (owner) onCleanup(cleanup);
}

/** Solid 2 refuses a root with no parent in an effect's callback. */
const parentOfRoots = /* @__PURE__ */ createRoot(getOwner);

/** Runs `work` in a root that is no part of the caller, and that `work` has to dispose of. */
export function inOwnRoot(work: (dispose: () => void) => void): void {
  // By way of no owner, since Solid 2 warns of a step from one such root up to its parent.
  runWithOwner(null, () => runWithOwner(parentOfRoots, () => createRoot(work)));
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

let server: boolean | undefined;

/** Whether this is Solid's server build: the only one that never looks at a signal's `equals`. */
export function isServer(): boolean {
  if (server === undefined) {
    server = true;
    createSignal(0, {
      get equals() {
        return (server = false as const);
      },
    });
  }
  return server;
}

/** Whether this is neither the server nor a hydration, which has to show what the server did. */
export function isLive(): boolean {
  const { context, hydrating } = sharedConfig as { context?: unknown; hydrating?: boolean };
  return !isServer() && !(hydrating ?? context);
}

/** Calls `run` now, or after hydration if that is under way. Never on the server. */
export function onLive(run: () => void): void {
  if (isLive()) return run();
  // The server makes the effect too, so that both sides number their computations alike.
  watch(isServer, (onServer) => onServer || run());
}
