import { useContext, useEffect, useInsertionEffect } from 'react';
import { asOnServer, asShown, type Callback, type Engine, type EngineOptions } from 'tickover';
import type { HookBinding } from './hook-binding';
import { ClockContext, withClock } from './time-context';
import { useCommitEffect } from './use-commit-effect';
import { useHydrating } from './use-hydrating';
import { useInstance } from './use-instance';
import { Moment, sameFields, type Snapshot, ValueObserver } from './value-observer';

/** What is particular to one hook. */
export interface ResultKind<Made extends Engine, Result> {
  Binding: new (
    engine: Made,
    input: unknown,
    options: EngineOptions | undefined,
    rerender: () => void,
  ) => HookBinding<Made>;
  /** The members of its handle that it has besides the controls, and that never change. */
  methods: (keyof Result & keyof Made['handle'])[];
}

const CONTROLS = ['start', 'pause', 'resume', 'stop', 'restart', 'subscribe'];

function methodsOf({ handle }: Engine, names: PropertyKey[]): object {
  const methods: Record<PropertyKey, unknown> = {};
  for (const name of [...CONTROLS, ...names]) methods[name] = handle[name as keyof typeof handle];
  if (Symbol.dispose) methods[Symbol.dispose] = handle.stop;
  return methods;
}

/** For hooks that show values: one engine for life, its methods, and its `values` in this render. */
export function useResult<Made extends Engine, Result, Options extends EngineOptions>(
  kind: ResultKind<Made, Result>,
  create: (options: Options | undefined) => Made,
  values: (engine: Made, onServer: boolean, hasHydrated: boolean) => Partial<Result>,
  input: unknown,
  options: Options | undefined,
  callback?: Callback,
): Result {
  const clock = useContext(ClockContext);
  const hydrating = useHydrating();
  const { instance, tick } = useInstance((setTick) =>
    instantiate(kind, create(withClock(options, clock)), input, options, hydrating, setTick),
  );
  const { binding, observer } = instance;
  const { engine } = binding;
  const read = (moment: Moment, hasHydrated: boolean): Partial<Result> =>
    moment === Moment.Server
      ? values(asOnServer(engine.current()), true, true)
      : values(asShown(engine.current()), false, hasHydrated);
  const args = binding.render(input, options, hydrating);
  const rendered = observer.render(engine, read, tick, hydrating);
  const { snapshot, isAhead } = rendered;

  useInsertionEffect(() => {
    observer.commit(rendered, read, tick);
    return binding.commit(args, options, callback);
  });
  useCommitEffect(() => {
    binding.layout(args);
    observer.layout(isAhead);
  }, [args, isAhead]);
  useEffect(() => mount(binding, observer), [binding, observer]);
  return resultOf(snapshot, kind, engine);
}

/** Apart from the hook, so that what lasts keeps nothing of the first render alive. */
function instantiate<Made extends Engine, Result>(
  kind: ResultKind<Made, Result>,
  engine: Made,
  input: unknown,
  options: EngineOptions | undefined,
  hydrating: boolean,
  setTick: (tick: object) => void,
): { binding: HookBinding<Made>; observer: ValueObserver<Partial<Result>> } {
  const observer = new ValueObserver<Partial<Result>>(setTick, hydrating, sameFields);
  const binding = new kind.Binding(engine, input, options, () => observer.updater.update({}));
  return { binding, observer };
}

function mount<T>(binding: HookBinding<Engine>, observer: ValueObserver<T>): () => void {
  binding.mount();
  const unwatch = observer.watch(binding.engine);
  return () => {
    binding.unmount();
    unwatch();
  };
}

function resultOf<Made extends Engine, Result>(
  snapshot: Snapshot<Partial<Result>>,
  kind: ResultKind<Made, Result>,
  engine: Made,
): Result {
  return (snapshot.result ??= Object.assign(
    methodsOf(engine, kind.methods),
    snapshot.value,
  )) as Result;
}
