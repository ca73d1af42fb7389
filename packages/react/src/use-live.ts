import { useEffect, useInsertionEffect, useState } from 'react';
import { isRunningTasks } from 'tickover';
import { useCommitEffect } from './use-commit-effect';
import { useHydrating } from './use-hydrating';
import { renderTicksNow, useTickState } from './use-tick-state';

/** Something that calls a listener whenever it may have changed. */
export interface Source {
  watch(listener: () => void): () => void;
}

/** When a value is read: for the server's HTML; before it is watched, or while hidden; or later. */
export type Moment = 'server' | 'unwatched' | 'watched';

/** What the component last showed or asked to show, and how its committed render reads. */
class View<T> {
  watched = false;
  #shown: [T] | undefined;
  /** What was committed, for as long as only ticks have changed it. */
  #beforeTicks: [T] | undefined;
  #source: Source | undefined;
  #read!: (moment: Moment) => T;
  /** Until it is watched: an urgent update would discard the server's HTML below it. */
  #hydrating: boolean;
  readonly #same: (a: T, b: T) => boolean;
  readonly #isTick: () => boolean;

  constructor(same: (a: T, b: T) => boolean, isTick: () => boolean, hydrating: boolean) {
    this.#same = same;
    this.#isTick = isTick;
    this.#hydrating = hydrating;
  }

  /**
   * What a render shows for `value`, if that is no news: the same object as before. One that is
   * `overtaking` a tick leaves it out, as the components that it does not render must.
   */
  known(value: T, source: Source | undefined, overtaking: boolean): [T] | undefined {
    if (!this.#shown || !this.#same(this.#shown[0], value)) return undefined;
    return (overtaking && source === this.#source && this.#beforeTicks) || this.#shown;
  }

  commit(value: T, read: (moment: Moment) => T): void {
    this.#shown = this.#beforeTicks = [value];
    this.#read = read;
  }

  /** Calls `render` if it has changed while it was hidden, or between its first render and now. */
  reveal(render: () => void): void {
    if (!this.watched && !this.#hydrating) this.#refresh(render);
  }

  watch(source: Source | undefined, render: () => void): () => void {
    this.watched = true;
    this.#hydrating = false;
    this.#source = source;
    const unwatch = source?.watch(() => this.#refresh(render));
    this.#refresh(render);
    return () => {
      this.watched = false;
      this.#source = undefined;
      unwatch?.();
    };
  }

  #refresh(render: () => void): void {
    const value = this.#read(this.watched ? 'watched' : 'unwatched');
    if (this.#same(this.#shown![0], value)) return;
    if (!this.#isTick()) this.#beforeTicks = undefined;
    this.#shown = [value];
    render();
  }
}

/**
 * What `read` gives in this render, and another render whenever `source` has changed that. Between
 * changes of the source, `read` must give the same, or a render could cause the next. `isTick` says
 * whether time, and not a control, is making the change under way.
 */
export function useLive<T>(
  source: Source | undefined,
  read: (moment: Moment) => T,
  same: (a: T, b: T) => boolean = Object.is,
  isTick: () => boolean = isRunningTasks,
): T {
  const hydrating = useHydrating();
  const [, update, overtaking] = useTickState(hydrating);
  const [view] = useState(() => new View(same, isTick, hydrating));
  const current = read(hydrating ? 'server' : view.watched ? 'watched' : 'unwatched');
  const known = view.known(current, source, overtaking);
  const value = known ? known[0] : current;
  // Other components may be behind this render. A new object has the effect run each time.
  const ahead = !hydrating && (overtaking || !known) && {};

  useInsertionEffect(() => view.commit(value, read));
  useCommitEffect(() => {
    if (ahead) renderTicksNow();
    view.reveal(() => update({}, true));
  }, [view, update, ahead]);
  useEffect(() => view.watch(source, () => update({})), [view, source, update]);
  return value;
}

export const sameFields = <Fields extends object>(a: Fields, b: Fields): boolean =>
  (Object.keys(a) as (keyof Fields)[]).every((name) => Object.is(a[name], b[name]));
