import { checkCallback } from '../check';
import type { Clock } from '../clock/clock';
import { attempt } from './attempt';

export interface Changes {
  subscribe(listener: () => void): () => void;
  /** Tells each listener, if any value differs from when it was last told. */
  notify(): void;
}

/** Keeps the listeners of the values that `read` gives. */
export function trackChanges(read: () => unknown[], clock?: Clock): Changes {
  const listeners = new Set<() => void>();
  return {
    subscribe(listener) {
      checkCallback(listener);
      let seen = read();
      const tell = (): void => {
        const before = seen;
        seen = read();
        if (seen.some((value, index) => !Object.is(value, before[index]))) listener();
      };
      listeners.add(tell);
      return () => void listeners.delete(tell);
    },
    notify: () => listeners.forEach((tell) => attempt(tell, clock)),
  };
}
