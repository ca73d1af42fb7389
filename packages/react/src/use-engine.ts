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

  // Both run within the commit, so no tick finds a new callback with an old delay, or a removed
  // component. The first also precedes the effects of children.
  useInsertionEffect(() => binding.setCallback(callback));
  useCommitEffect(() => binding.update(input, options), [input, options]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the binding is for life
  useEffect(binding.mount, []);
  return binding.engine;
}
