import { startTransition } from 'react';
import { type State, useInstance } from './use-instance';

/** Those whose latest update React has yet to render. */
const unrendered = new Set<{ repeat(): void }>();

/**
 * A commit can overtake a tick: that of a transition which was under way, and in React 18 that of a
 * click or `flushSync`. Called in its layout phase, this has every tick rendered before the paint.
 */
export function renderTicksNow(): void {
  unrendered.forEach((updater) => updater.repeat());
  unrendered.clear();
}

/**
 * Delivers ticks as state. Unlike a store's, such updates let a transition finish, and a slow render
 * merges them. After hydration they are transitions until one is committed: any other update would
 * discard the server's HTML in a Suspense boundary below that has yet to hydrate.
 */
export class TickUpdater<Tick extends object> {
  /** Whether its component began as the server's HTML. */
  readonly hasHydrated: boolean;
  readonly #setState: (tick: Tick) => void;
  #usesTransitions: boolean;
  /** The newest update, unless that is a transition. */
  #latest: Tick | undefined;
  #committed: Tick | undefined;

  constructor(setState: (tick: Tick) => void, hydrating: boolean) {
    this.#setState = setState;
    this.#usesTransitions = this.hasHydrated = hydrating;
  }

  update(tick: Tick, urgent?: boolean): void {
    this.#latest = this.#usesTransitions && !urgent ? undefined : tick;
    if (!this.#latest) return startTransition(() => this.#setState(tick));
    unrendered.add(this);
    this.#setState(tick);
  }

  repeat(): void {
    if (this.#latest) this.#setState(this.#latest);
  }

  /** Whether a render whose state is `tick` leaves out an update. */
  isOvertaken(tick: Tick | undefined): boolean {
    return !!this.#latest && this.#latest !== tick;
  }

  commit(tick: Tick | undefined): void {
    if (tick === this.#committed) return;
    this.#committed = tick;
    this.#usesTransitions = false;
    // React renders a root's ticks together. Hurrying another root's would restart its transition.
    if (tick === this.#latest) unrendered.clear();
  }

  /** To be called once no more updates can come. */
  release(): void {
    unrendered.delete(this);
  }
}

/** `useState` for ticks. The caller commits each tick, and releases the updater at the end. */
export const useTickState = <Tick extends object>(
  hydrating: boolean,
): State<TickUpdater<Tick>, Tick> =>
  useInstance<TickUpdater<Tick>, Tick>((setTick) => new TickUpdater(setTick, hydrating));
