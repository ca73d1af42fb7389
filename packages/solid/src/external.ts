import type { Accessor } from 'solid-js';
import { afterRun } from 'tickover';
import { createCell, createTrigger, getOwner, isLive, isServer, untrack } from './reactivity';

/** What readers have been given, before the first of them has read. */
export const NOTHING = {};
/** What readers have been given, when that is not the same for all of them. */
export const MIXED = {};

/** A value that is kept outside of Solid, as its readers see it. */
export interface External<T> {
  get: Accessor<T>;
  /** Runs its readers again, if they have another value than it has now. */
  check(): void;
  /** What its readers have. They may have come by it some other way, such as a preview. */
  given: unknown;
}

/**
 * Makes `read` reactive. Unlike a Solid 2 signal, it is right at once, with no flush. Like one, it
 * keeps its old value for the bindings on screen while something loads for the new one.
 */
export function createExternal<T>(read: Accessor<T>): External<T> {
  let latest: { order: number; value?: T } = { order: 0 };
  const [version, setVersion] = createCell(latest);
  let newestSeen = 0;

  const external: External<T> = {
    given: NOTHING,
    get() {
      const { order, value: old } = version();
      // A handler or a callback is no part of the screen, and is not run again.
      if (!getOwner()) return read();
      // Solid is keeping from this reader a version that it has given to another.
      if (order < newestSeen) return old as T;
      newestSeen = order;
      const value = read();
      if (external.given === NOTHING) latest.value = value;
      external.given = together(external.given, value);
      return value;
    },
    check() {
      const { given } = external;
      if (given === NOTHING || isServer()) return;
      if (given !== MIXED) latest.value = given as T;
      const value = (external.given = untrack(read));
      if (!Object.is(given, value)) setVersion((latest = { order: latest.order + 1, value }));
    },
  };
  return external;
}

/** What readers have, once one more has been given `value`. */
export const together = (given: unknown, value: unknown): unknown =>
  given === NOTHING || Object.is(given, value) ? value : MIXED;

let afterHydration: ReturnType<typeof createTrigger> | undefined;
/** Solid 2 also says that it is hydrating while it waits for modules, and other roots run on. */
let awaitsModules = false;

/**
 * For what is already running: whether its reader is hydrating all the same, as streamed content
 * does. That reader has to be given the server's value, and runs again as soon as it has hydrated.
 */
export function hydratesLate(): boolean {
  if (isLive()) return (awaitsModules = false);
  if (awaitsModules || isServer() || !getOwner()) return false;
  if (!afterHydration) {
    const [, trigger] = (afterHydration = createTrigger());
    afterRun(() => {
      afterHydration = undefined;
      awaitsModules = !isLive();
      trigger();
    });
  }
  afterHydration[0]();
  return true;
}
