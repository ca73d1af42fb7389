import { useEffect, useReducer, useState } from 'react';
import { type Callback, EndGuard, type Guarded } from 'tickover';
import { useCommitEffect } from './use-commit-effect';
import { useEngine } from './use-engine';
import { useHydrating } from './use-hydrating';

/** How many renders may move an end in step with the clock before the guard looks into it. */
const MOST_MOVES = 3;

/** `useEngine` for an input that names an end, which a careless render makes anew from the time. */
export function useEndEngine<Made extends Guarded>(
  create: () => Made,
  input: Parameters<Made['setDelay']>[0],
  options: Made['options'] | undefined,
  callback?: Callback,
): Made {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [guard] = useState(() => new EndGuard(create(), render, MOST_MOVES));
  const seen = useHydrating() ? undefined : guard.read(input);
  const chosen = guard.choose(seen);

  useCommitEffect(() => guard.commit(seen ?? guard.read(input), chosen !== seen), [seen, input]);
  useEffect(() => () => guard.cancelRecheck(), [guard]);
  return useEngine(() => guard.engine, chosen ? guard.inputOf(chosen) : input, options, callback);
}
