import { type Accessor, getOwner, untrack } from 'solid-js';
import { createWritableSignal, isServer, UNREAD } from './back-end';

/** Stands for what computations have read, when they have read different values. */
export const MIXED = {};

/** What computations have read, once another of them has read `value`. */
export const addRead = (lastRead: unknown, value: unknown): unknown =>
  lastRead === UNREAD || Object.is(lastRead, value) ? value : MIXED;

/** A reactive view of a value that is stored outside of Solid. */
export interface ExternalValue<T> {
  get: Accessor<T>;
  /** Runs the computations that read it again, if its value is no longer `lastRead`. */
  notify(): void;
  /** The value that computations have. Set it if they have come by a newer one some other way. */
  lastRead: unknown;
}

/**
 * Makes `read` reactive. Unlike a Solid 2 signal, it gives a new value at once, with no flush. Like
 * one, it keeps the old value on screen while something that depends on the new one is loading.
 */
export function createExternalValue<T>(read: Accessor<T>): ExternalValue<T> {
  let latest: { version: number; value?: T } = { version: 0 };
  const [snapshot, setSnapshot] = createWritableSignal(latest);
  let newestVersionRead = 0;

  const external: ExternalValue<T> = {
    lastRead: UNREAD,
    get() {
      const { version, value: old } = snapshot();
      // An event handler or a timer's callback shows nothing, and is not run again.
      if (!getOwner()) return read();
      // A transition has the newer version, and this computation is on screen, outside of it.
      if (version < newestVersionRead) return old as T;
      newestVersionRead = version;
      const value = read();
      if (external.lastRead === UNREAD) latest.value = value;
      external.lastRead = addRead(external.lastRead, value);
      return value;
    },
    notify() {
      const { lastRead } = external;
      if (lastRead === UNREAD || isServer) return;
      if (lastRead !== MIXED) latest.value = lastRead as T;
      const value = (external.lastRead = untrack(read));
      if (Object.is(lastRead, value)) return;
      setSnapshot((latest = { version: latest.version + 1, value }));
    },
  };
  return external;
}
