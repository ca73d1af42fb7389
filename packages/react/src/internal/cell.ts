import type { Source } from './use-live';

export interface Cell<T> extends Source {
  get(): T;
  update(next: T, equals?: (previous: T, next: T) => boolean): void;
}

/** Holds a value that is first computed when asked for, which a hydrating render may not do. */
export function cellOf<T>(first: () => T): Cell<T> {
  let box: [T] | undefined;
  let notify: (() => void) | undefined;
  const get = (): T => (box ??= [first()])[0];
  return {
    get,
    update(value, equals = Object.is) {
      if (equals(get(), value)) return;
      box = [value];
      notify?.();
    },
    watch(listener) {
      notify = listener;
      return () => (notify = undefined);
    },
  };
}
