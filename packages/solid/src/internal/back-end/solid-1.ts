/* The back end for Solid 1, where a write shows at once and nothing is thrown while it loads. */
import { type Accessor, createEffect, getOwner, runWithOwner, untrack } from 'solid-js';
import { UNREAD, type Unread } from './common';

/** Calls `apply` with what `read` gives, as an effect. Only `read` is to track. */
export function effect<T>(read: () => T, apply: (value: T) => void): void {
  createEffect(() => apply(read()));
}

/**
 * What an effect in another root reads `source` through, as if it were under this owner. It gives
 * `UNREAD` at most until `started`. No memo is between them, which would suspend for a resource.
 */
export function readAsEffect<T>(
  source: Accessor<T>,
  started: Accessor<boolean>,
): Accessor<T | Unread> {
  const owner = getOwner();
  return () => {
    getOwner()!.context = owner?.context;
    return started() ? source() : UNREAD;
  };
}

/** Calls `read`, with every memo up to date and without tracking. */
export const readUntracked: (read: () => void) => void = untrack;

/** Runs `write`, which sets signals, as one batch. */
export const scheduleWrite = (write: () => void): void => runWithOwner(null, write);

/** Whether an error only says that a value is still loading. */
export const isNotReady: (error: unknown) => boolean = () => false;
