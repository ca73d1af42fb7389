import { startTransition, useInsertionEffect, useState } from 'react';

/** The updates that React has yet to render, each as the function that makes it again. */
const unrendered = new Map<object, () => void>();

/**
 * A commit can overtake a tick: that of a transition which was under way, and in React 18 that of a
 * click or `flushSync`. Called in its layout phase, this has every tick rendered before the paint.
 */
export function renderTicksNow(): void {
  unrendered.forEach((repeat) => repeat());
  unrendered.clear();
}

class Updater<T> {
  /** The newest update that is not a transition. */
  latest: T | undefined;
  readonly #setState: (next: T) => void;
  #inTransition: boolean;
  #removed = false;

  constructor(setState: (next: T) => void, inTransition: boolean) {
    this.#setState = setState;
    this.#inTransition = inTransition;
  }

  readonly update = (next: T, urgent?: boolean): void => {
    const set = (): void => this.#setState(next);
    this.latest = this.#inTransition && !urgent ? undefined : next;
    if (!this.latest) return startTransition(set);
    if (!this.#removed) unrendered.set(this, set);
    set();
  };

  commit(state: T | undefined): () => void {
    this.#removed = false;
    if (state) this.#inTransition = false;
    // React renders a root's ticks together. Hurrying another root's would restart its transition.
    if (state && state === this.latest) unrendered.clear();
    return () => {
      this.#removed = true;
      unrendered.delete(this);
    };
  }
}

/**
 * State for ticks. Unlike a store's, its updates let a transition finish, and a slow render merges
 * them. After hydration they are transitions until one is committed: any other update would discard
 * the server's HTML in a Suspense boundary below that has yet to hydrate.
 *
 * `overtaking` says that this render leaves out an update.
 */
export function useTickState<T extends object>(
  hydrating: boolean,
): [state: T | undefined, update: (next: T, urgent?: boolean) => void, overtaking: boolean] {
  const [state, setState] = useState<T>();
  const [updater] = useState(() => new Updater<T>(setState, hydrating));
  useInsertionEffect(() => updater.commit(state), [updater, state]);
  return [state, updater.update, !!updater.latest && updater.latest !== state];
}
