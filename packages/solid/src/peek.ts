import type { Accessor } from 'solid-js';
import { defersWrites } from './announce';
import { createMemo, createRoot, getOwner, runWithOwner, untrack } from './reactivity';

/**
 * The newest value of `read`, without depending on it: a primitive's arguments may depend on its
 * values. It is `undefined` if `read` is still loading or fails, which an effect will meet too.
 */
export function peek<T>(read: Accessor<T>): T | undefined {
  let value: T | undefined;
  function look(): void {
    try {
      value = read();
    } catch {
      value = undefined;
    }
  }

  if (!getOwner() || !defersWrites()) {
    untrack(look);
  } else {
    // During a flush, Solid 2 brings a memo up to date only for a reader that tracks it.
    runWithOwner(null, () =>
      createRoot((dispose) => {
        createMemo(look);
        dispose();
      }),
    );
  }
  return value;
}
