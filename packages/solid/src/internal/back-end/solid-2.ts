/* The back end for Solid 2, where a write shows after the next flush and a value that loads throws. */
import { type Accessor, createEffect, createMemo, getOwner, runWithOwner, untrack } from 'solid-js';
import { isRunningTasks } from 'tickover/internal';
import { inTemporaryRoot, isServer, isSolid2, UNREAD, type Unread } from './common';
import { whereAllowed } from './solid-2-owners';
import { writeInOwnFlush } from './solid-2-writes';

export function effect<T>(read: () => T, apply: (value: T) => void): void {
  // The list keeps a promise from being awaited. With a named parameter, Solid would warn that an
  // effect which sets a signal should be a memo.
  whereAllowed(() =>
    createEffect<unknown>(
      () => [read()],
      (...[box]: [[T]]) => void apply(box[0]),
    ),
  );
}

/** It reads at once, since a later read could be caught in a transition. */
export const readAsEffect = <T>(source: Accessor<T>): Accessor<T | Unread> =>
  // The server has to make the memo too, for the ids of hydration.
  whereAllowed(() => createMemo(() => (isServer ? UNREAD : source())));

export function readUntracked(read: () => void): void {
  if (!getOwner() || isServer) untrack(read);
  // During a flush, a memo is brought up to date only for a reader that tracks it.
  else inTemporaryRoot(() => createMemo(read));
}

export function scheduleWrite(write: () => void): void {
  if (isRunningTasks() && !isServer) writeInOwnFlush(write);
  else runWithOwner(null, write);
}

/** `NotReadyError` cannot be imported, since Solid 1 has none. So a memo that loads shows it. */
function findNotReadyError(): ErrorConstructor | undefined {
  if (!isSolid2) return undefined;
  let found: ErrorConstructor | undefined;
  inTemporaryRoot(() => {
    const loading = createMemo(() => new Promise(() => {}));
    createMemo(() => {
      try {
        loading();
      } catch (error) {
        found = (error as Error).constructor as ErrorConstructor;
        // Solid warns of a memo that catches.
        throw error;
      }
    });
  });
  return found;
}

const NotReadyError = /* @__PURE__ */ findNotReadyError();

export const isNotReady = (error: unknown): boolean => error instanceof NotReadyError!;
