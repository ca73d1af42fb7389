import { checkCallback } from './check';
import { isSame } from './contents';

/** Wraps `listener` so that it is called only if `read` gives other values than it last did. */
export function whenChanged(read: () => unknown[], listener: () => void): () => void {
  checkCallback(listener);
  let seen = read();
  return () => {
    const before = seen;
    seen = read();
    if (!isSame(seen, before)) listener();
  };
}
