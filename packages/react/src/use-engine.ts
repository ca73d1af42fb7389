import { useContext, useEffect, useInsertionEffect, useState } from 'react';
import type { Callback, Engine, EngineOptions, Guarded } from 'tickover';
import { GuardedBinding } from './guarded-binding';
import { type Arguments, HookBinding } from './hook-binding';
import { ClockContext, withClock } from './time-context';
import { useCommitEffect } from './use-commit-effect';
import { useHydrating } from './use-hydrating';
import { useInstance } from './use-instance';

/** For hooks that show no value: one engine for life, which runs only while it is mounted. */
export function useEngine<Made extends Engine, Options extends EngineOptions>(
  create: (options: Options | undefined) => Made,
  input: unknown,
  options: Options | undefined,
  callback?: Callback,
): Made {
  const clock = useContext(ClockContext);
  const [binding] = useState(
    () => new HookBinding(create(withClock(options, clock)), input, options),
  );
  useCommit(binding, binding.render(input, options), options, callback);
  return binding.engine;
}

/** `useEngine` for an input that names an end. */
export function useGuardedEngine<Made extends Guarded, Options extends EngineOptions>(
  create: (options: Options | undefined) => Made,
  input: unknown,
  options: Options | undefined,
  callback?: Callback,
): Made {
  const clock = useContext(ClockContext);
  const hydrating = useHydrating();
  const { instance: binding } = useInstance(
    (setTick) =>
      new GuardedBinding(create(withClock(options, clock)), input, options, () => setTick({})),
  );
  useCommit(binding, binding.render(input, options, hydrating), options, callback);
  return binding.engine;
}

function useCommit(
  binding: HookBinding<Engine>,
  args: Arguments,
  options: EngineOptions | undefined,
  callback: Callback | undefined,
): void {
  // Both run within the commit, so no tick finds a new callback with an old delay, or a removed
  // component. The first also precedes the effects of children.
  useInsertionEffect(() => binding.commit(args, options, callback));
  useCommitEffect(() => binding.layout(args), [args]);
  useEffect(() => {
    binding.mount();
    return () => binding.unmount();
  }, [binding]);
}
