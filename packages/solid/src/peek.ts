import { type Accessor, createMemo } from 'solid-js';
import { inTemporaryRoot } from './owners';
import { defersWrites, getOwner, untrack } from './reactivity';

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
    if (!getOwner() || !defersWrites()) untrack(tryRead);
    // During a flush, Solid 2 brings a memo up to date only for a reader that tracks it.
    else inTemporaryRoot(() => createMemo(tryRead));
  } catch {
    // The value stays undefined.
  }
  return value;
}

/** Whether this is Solid 2's `NotReadyError`, which cannot be imported since Solid 1 has none. */
export function isPending(error: unknown): boolean {
  if (!(error instanceof Error) || error.constructor === Error || error.message) return false;
  const { source } = error as { source?: unknown };
  return Object(source) === source && Object.keys(error).length === 1;
}
