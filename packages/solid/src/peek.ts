import type { Accessor } from 'solid-js';
import { defersWrites } from './announce';
import { createMemo, getOwner, inOwnRoot, untrack } from './reactivity';

/**
 * The newest value of `read`, without depending on it: a primitive's arguments may depend on its
 * values. It is `undefined` if `read` is still loading or fails, which an effect will meet too.
 */
export function peek<T>(read: Accessor<T>): T | undefined {
  let value: T | undefined;
  const look = (): void => void (value = read());
  try {
    if (!getOwner() || !defersWrites()) untrack(look);
    else inPassingMemo(look);
  } catch {
    // It has no value.
  }
  return value;
}

/** During a flush, Solid 2 brings a memo up to date only for a reader that tracks it. */
function inPassingMemo(look: () => void): void {
  inOwnRoot((dispose) => {
    try {
      createMemo(look);
    } finally {
      dispose();
    }
  });
}
