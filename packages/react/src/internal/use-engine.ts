import { useContext, useState } from 'react';
import type { Bindable, Callback, Guarded } from 'tickover/internal';
import { GuardedBinding } from './guarded-binding';
import { HookBinding } from './hook-binding';
import { ClockContext, withClock } from './time-context';
import { useHydrating, useInstance } from './use-instance';
import { useLifecycle } from './use-lifecycle';

/** Makes an engine from the options of the first render. */
export type Create<Made, Options> = (options: Options | undefined) => Made;

/** For hooks that show no value: one engine for life, which runs only while it is mounted. */
export function useEngine<Made extends Bindable, Options extends Bindable['options']>(
  create: Create<Made, Options>,
  input: unknown,
  options: Options | undefined,
  callback?: Callback,
): Made {
  const clock = useContext(ClockContext);
  const [binding] = useState(
    () => new HookBinding(create(withClock(options, clock)), input, options),
  );
  useLifecycle(binding, binding.render(input, options, callback));
  return binding.engine;
}

/** `useEngine` for an input that names an end. */
export function useGuardedEngine<Made extends Guarded, Options extends Guarded['options']>(
  create: Create<Made, Options>,
  input: unknown,
  options: Options | undefined,
  callback: Callback,
): Made {
  const clock = useContext(ClockContext);
  const hydrating = useHydrating();
  const { instance: binding } = useInstance(
    (setTick) =>
      new GuardedBinding(create(withClock(options, clock)), input, options, () => setTick({})),
  );
  useLifecycle(binding, binding.render(input, options, callback, hydrating));
  return binding.engine;
}
