import { checkCallback } from './check';

/** Wraps `listener` so that it is called only if `read` gives other values than it last did. */
export function whenChanged(read: () => unknown[], listener: () => void): () => void {
  checkCallback(listener);
  let seen = read();
  return () => {
    const before = seen;
    seen = read();
    if (seen.some((value, index) => !Object.is(value, before[index]))) listener();
  };
}
