import { type Accessor, createMemo } from 'solid-js';
import { defersWrites } from './announce';
import { inPassingRoot } from './owners';
import { getOwner, untrack } from './reactivity';

/**
 * The newest value of `read`, without depending on it: a primitive's arguments may depend on its
 * values. It is `undefined` if `read` is still loading or fails, which an effect will meet too.
 */
export function peek<T>(read: Accessor<T>, onThrow?: (error: unknown) => void): T | undefined {
  let value: T | undefined;
  function look(): void {
    try {
      value = read();
    } catch (error) {
      onThrow?.(error);
      // Solid 2 warns of a memo that catches.
      throw error;
    }
  }
  try {
    if (!getOwner() || !defersWrites()) untrack(look);
    // During a flush, Solid 2 brings a memo up to date only for a reader that tracks it.
    else inPassingRoot(() => createMemo(look));
  } catch {
    // It has no value.
  }
  return value;
}

/** How Solid 2 says that a value is still loading: its own kind of error, with a node and no more. */
export function isPending(error: unknown): boolean {
  if (!(error instanceof Error) || error.constructor === Error || error.message) return false;
  const { source } = error as { source?: unknown };
  return Object(source) === source && Object.keys(error).length === 1;
}
