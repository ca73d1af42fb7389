import { useEffect, useInsertionEffect, useState } from 'react';
import type { TimerOptions } from 'tickover';
import { Binding, type Callback, type Engine, type Kind } from './binding';
import { useCommitEffect } from './use-commit-effect';

/** The lifecycle that every hook shares: one engine for life, which runs only while mounted. */
export function useEngine<Made extends Engine, Input>(
  kind: Kind<Made, Input>,
  callback: Callback,
  input: Input,
  options: TimerOptions | undefined,
): Made {
  const [binding] = useState(() => new Binding(kind, callback, input, options));
  const { engine } = binding;

  // Both run within the commit, so no tick finds a new callback with an old delay, or a removed
  // component. The first also precedes the effects of children.
  useInsertionEffect(() => binding.setCallback(callback), [binding, callback]);
  useCommitEffect(() => binding.update(input, options), [binding, input, options]);

  useEffect(() => {
    engine.setMounted(true);
    return () => engine.setMounted(false);
  }, [engine]);

  return engine;
}
