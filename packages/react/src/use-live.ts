import { useEffect, useInsertionEffect, useState } from 'react';
import { useCommitEffect } from './use-commit-effect';
import { useHydrating } from './use-hydrating';
import { usePoliteState } from './use-polite-state';

/** Something that calls a listener whenever it may have changed. */
export interface Source {
  watch(listener: () => void): () => void;
}

/** When a value is read: for the server's HTML; before it is watched, or while hidden; or later. */
export type Moment = 'server' | 'unwatched' | 'watched';

/** What the component last showed or asked to show, and how its committed render reads. */
class View<T> {
  shown: [T] | undefined;
  watched = false;
  #read!: (moment: Moment) => T;
  #same: (a: T, b: T) => boolean;
  #wasWatched = false;

  constructor(same: (a: T, b: T) => boolean) {
    this.#same = same;
  }

  /** The value that it has, if `value` is the same. */
  reuse(value: T): T {
    return this.shown && this.#same(this.shown[0], value) ? this.shown[0] : value;
  }

  commit(value: T, read: (moment: Moment) => T): void {
    this.shown = [value];
    this.#read = read;
  }

  /** Calls `render` if it was hidden, and has changed meanwhile. */
  reveal(render: () => void): void {
    if (this.#wasWatched && !this.watched) this.#refresh(render);
  }

  watch(source: Source | undefined, render: () => void): () => void {
    this.watched = this.#wasWatched = true;
    const unwatch = source?.watch(() => this.#refresh(render));
    this.#refresh(render);
    return () => {
      this.watched = false;
      unwatch?.();
    };
  }

  #refresh(render: () => void): void {
    const value = this.#read(this.watched ? 'watched' : 'unwatched');
    if (this.#same(this.shown![0], value)) return;
    this.shown = [value];
    render();
  }
}

/**
 * What `read` gives in this render, and another render whenever `source` has changed that. Between
 * changes of the source, `read` must give the same, or a render could cause the next.
 */
export function useLive<T>(
  source: Source | undefined,
  read: (moment: Moment) => T,
  same: (a: T, b: T) => boolean = Object.is,
): T {
  const hydrating = useHydrating();
  const [, update] = usePoliteState(hydrating);
  const [view] = useState(() => new View(same));
  const value = view.reuse(read(hydrating ? 'server' : view.watched ? 'watched' : 'unwatched'));

  useInsertionEffect(() => view.commit(value, read));
  useCommitEffect(() => view.reveal(() => update({}, true)), [view, update]);
  useEffect(() => view.watch(source, () => update({})), [view, source, update]);
  return value;
}

export const sameFields = <Fields extends object>(a: Fields, b: Fields): boolean =>
  (Object.keys(a) as (keyof Fields)[]).every((name) => Object.is(a[name], b[name]));
