import { useContext } from 'react';
import {
  asOnServer,
  asShown,
  type Callback,
  controlsOf,
  type Engine,
  sameFields,
} from 'tickover/internal';
import type { ArgumentsRender, HookBinding } from './hook-binding';
import { ClockContext, withClock } from './time-context';
import { useHydrating, useInstance } from './use-instance';
import { type Lifecycle, type Render, useLifecycle } from './use-lifecycle';
import { Moment, ValueObserver, type ValueRender } from './use-live';

/** What is particular to one hook. */
export interface ResultKind<Made extends Engine, Result> {
  Binding: new (
    engine: Made,
    input: unknown,
    options: Made['options'] | undefined,
    rerender: () => void,
  ) => HookBinding<Made>;
  create(options: Made['options'] | undefined, callback: Callback): Made;
  /** The members that it has besides the controls, and that never change. */
  methods(engine: Made): Partial<Result>;
  /** Those that do. `serverNow` is given only to what began as the server's HTML. */
  values(engine: Made, onServer: boolean, serverNow: number | undefined): Partial<Result>;
}

interface ResultRender<Result> extends Render {
  readonly bound: ArgumentsRender;
  readonly observed: ValueRender<Partial<Result>>;
}

/** An engine's binding and the observer of its values, which share one set of effects. */
class ResultObserver<Made extends Engine, Result> implements Lifecycle<ResultRender<Result>> {
  readonly #kind: ResultKind<Made, Result>;
  readonly #binding: HookBinding<Made>;
  readonly #observer: ValueObserver<Partial<Result>>;
  readonly #methods: object;

  constructor(
    kind: ResultKind<Made, Result>,
    engine: Made,
    input: unknown,
    options: Made['options'] | undefined,
    observer: ValueObserver<Partial<Result>>,
  ) {
    this.#kind = kind;
    this.#observer = observer;
    this.#binding = new kind.Binding(engine, input, options, () => observer.updater.update({}));
    this.#methods = controlsOf(engine, kind.methods(engine));
  }

  render(
    input: unknown,
    options: Made['options'] | undefined,
    callback: Callback | undefined,
    serverNow: number | undefined,
    tick: object | undefined,
    hydrating: boolean,
  ): ResultRender<Result> {
    const { engine } = this.#binding;
    const read = (moment: Moment, hasHydrated: boolean): Partial<Result> => {
      const onServer = moment === Moment.Server;
      const from = onServer ? asOnServer(engine.current()) : asShown(engine.current());
      return this.#kind.values(from, onServer, hasHydrated ? serverNow : undefined);
    };
    const bound = this.#binding.render(input, options, callback, hydrating);
    const observed = this.#observer.render(engine, read, tick, hydrating);
    observed.snapshot.result ??= Object.assign({}, this.#methods, observed.snapshot.value);
    return { bound, observed, changes: observed.changes || bound.changes };
  }

  commit({ bound, observed }: ResultRender<Result>): () => void {
    this.#observer.commit(observed);
    return this.#binding.commit(bound);
  }

  layout({ bound, observed }: ResultRender<Result>): void {
    this.#binding.layout(bound);
    this.#observer.layout(observed);
  }

  mount({ observed }: ResultRender<Result>): () => void {
    const unmount = this.#binding.mount();
    const unwatch = this.#observer.mount(observed);
    return () => {
      unwatch();
      unmount();
    };
  }
}

/** For hooks that show values: one engine for life, its methods, and its values in this render. */
export function useResult<Made extends Engine, Result>(
  kind: ResultKind<Made, Result>,
  input: unknown,
  options: Made['options'] | undefined,
  callback?: Callback,
  serverNow?: number,
): Result {
  const clock = useContext(ClockContext);
  const hydrating = useHydrating();
  const { instance, tick } = useInstance((setTick) => {
    const engine = kind.create(withClock(options, clock), callback!);
    const observer = new ValueObserver<Partial<Result>>(setTick, hydrating, sameFields);
    return new ResultObserver(kind, engine, input, options, observer);
  });
  const render = instance.render(input, options, callback, serverNow, tick, hydrating);
  useLifecycle(instance, render);
  return render.observed.snapshot.result as Result;
}
