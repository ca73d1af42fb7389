import { isRunningTasks, type View } from 'tickover/internal';
import { renderTicksNow, TickUpdater } from './tick-updater';
import { useHydrating, useInstance } from './use-instance';
import { type Lifecycle, type Render, useLifecycle } from './use-lifecycle';

/** Something that calls a listener whenever it may have changed. */
export type Source = Pick<View<unknown>, 'watch'>;

/** When a value is read. */
export const enum Moment {
  /** For the server's HTML. */
  Server,
  /** Before it is watched, or while its component is hidden. */
  Unwatched,
  Watched,
}

/** Reads a value. `hasHydrated` says that its component began as the server's HTML. */
export type Read<T> = (moment: Moment, hasHydrated: boolean) => T;

/** A value, in an object that is the same for as long as the value is. */
interface Snapshot<T> {
  readonly value: T;
  /** What a hook has made of the value, so that it returns the same object again. */
  result?: object;
}

export interface ValueRender<T> extends Render {
  readonly snapshot: Snapshot<T>;
  /** A new object if other components may be behind this render. */
  readonly changes: object | false;
  readonly source: Source | undefined;
  readonly read: Read<T>;
  readonly tick: object | undefined;
}

/** Has a component render whenever a value that it reads from a source has changed. */
export class ValueObserver<T> implements Lifecycle<ValueRender<T>> {
  readonly updater: TickUpdater<object>;
  readonly #isEqual: (a: T, b: T) => boolean;
  /** Whether time, and not a control, is making the change under way. */
  readonly #isTick: () => boolean;
  #moment: Moment;
  #source: Source | undefined;
  #read!: Read<T>;
  /** What the component last showed, or has been asked to show. */
  #latest: Snapshot<T> | undefined;
  /** What was committed, for as long as only ticks have changed it. */
  #beforeTicks: Snapshot<T> | undefined;

  constructor(
    setState: (tick: object) => void,
    hydrating: boolean,
    isEqual: (a: T, b: T) => boolean = Object.is,
    isTick = isRunningTasks,
  ) {
    this.updater = new TickUpdater(setState, hydrating);
    this.#moment = hydrating ? Moment.Server : Moment.Unwatched;
    this.#isEqual = isEqual;
    this.#isTick = isTick;
  }

  /** A render that overtakes a tick leaves it out, as the components that it does not render must. */
  render(
    source: Source | undefined,
    read: Read<T>,
    tick: object | undefined,
    hydrating: boolean,
  ): ValueRender<T> {
    const moment = this.#moment === Moment.Watched ? Moment.Watched : Moment.Unwatched;
    const value = read(hydrating ? Moment.Server : moment, this.updater.hasHydrated);
    const latest = this.#latest;
    const isNew = !latest || !this.#isEqual(latest.value, value);
    const overtakes = this.updater.isOvertaken(tick);
    const earlier = overtakes && source === this.#source ? this.#beforeTicks : undefined;
    const snapshot = isNew ? { value } : (earlier ?? latest);
    return { snapshot, changes: !hydrating && (overtakes || isNew) && {}, source, read, tick };
  }

  commit({ snapshot, read, tick }: ValueRender<T>): void {
    this.updater.commit(tick);
    this.#latest = this.#beforeTicks = snapshot;
    this.#read = read;
  }

  /**
   * Catches up before the paint with what changed while it was hidden. Just
   * after hydration it waits, since an urgent update would discard the server's HTML below it.
   */
  layout({ changes }: ValueRender<T>): void {
    if (changes) renderTicksNow();
    if (this.#moment === Moment.Unwatched) this.#refresh(true);
  }

  mount({ source }: ValueRender<T>): () => void {
    this.#moment = Moment.Watched;
    this.#source = source;
    const unwatch = source?.watch(() => this.#refresh());
    this.#refresh();
    return () => {
      this.#moment = Moment.Unwatched;
      this.#source = undefined;
      unwatch?.();
      this.updater.release();
    };
  }

  #refresh(urgent?: boolean): void {
    const value = this.#read(this.#moment, this.updater.hasHydrated);
    if (this.#isEqual(this.#latest!.value, value)) return;
    if (!this.#isTick()) this.#beforeTicks = undefined;
    this.#latest = { value };
    this.updater.update({}, urgent);
  }
}

/**
 * What `read` gives in this render, and another render whenever `source` has changed that. Between
 * changes of the source, `read` must give the same, or a render could cause the next.
 */
export function useLive<T>(
  source: Source | undefined,
  read: Read<T>,
  isEqual?: (a: T, b: T) => boolean,
  isTick?: () => boolean,
): T {
  const hydrating = useHydrating();
  const { instance: observer, tick } = useInstance(
    (setTick) => new ValueObserver(setTick, hydrating, isEqual, isTick),
  );
  const render = observer.render(source, read, tick, hydrating);
  useLifecycle(observer, render, source);
  return render.snapshot.value;
}
