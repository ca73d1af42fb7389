/* What both back ends build on. A name that only one major exports would fail to link on the other. */
import {
  createContext,
  createRoot,
  createSignal,
  getOwner,
  type Owner,
  runWithOwner,
  type Signal,
  type SignalOptions,
} from 'solid-js';

/** What a reader gives before its first read. */
export const UNREAD = /* @__PURE__ */ Symbol();
export type Unread = typeof UNREAD;

/** On Solid 2 a context is its own provider, and so a function. */
export const isSolid2 = typeof (/* @__PURE__ */ createContext()) === 'function';

/**
 * Whether this is Solid's server build. Solid's own `isServer` is in another package in each major,
 * and a missing DOM does not tell, so this is a probe: only that build ignores a signal's `equals`.
 */
export const isServer = /* @__PURE__ */ ((): boolean => {
  let isIgnored = true;
  createSignal(0, {
    get equals() {
      return (isIgnored = false as const);
    },
  });
  return isIgnored;
})();

/** A signal that can also be written inside a computation, which on Solid 2 takes an option. */
export function createWritableSignal<T>(value: T, options?: SignalOptions<T>): Signal<T> {
  return createSignal(value, { ...options, ownedWrite: true } as SignalOptions<T>);
}

/** Solid 2 refuses a root with no parent in an effect's callback. */
const parentOfRoots = /* @__PURE__ */ createRoot(getOwner);

/** Runs `work` in a root that the current owner does not own. `work` has to dispose of it. */
export function inOwnRoot<T>(
  work: (dispose: () => void) => T,
  parent: Owner | null = parentOfRoots,
): T {
  // The owner is cleared first, since Solid 2 warns of `runWithOwner` with the current owner's parent.
  return runWithOwner(null, () => runWithOwner(parent, () => createRoot(work)))!;
}

/** Runs `work` in a root that ends as soon as it returns. */
export function inTemporaryRoot(work: () => void): void {
  inOwnRoot((dispose) => {
    try {
      work();
    } finally {
      dispose();
    }
  });
}
