import { useEffect } from 'react';
import type { Callback, DebounceOptions, Delay, Pacer } from 'tickover';
import type { HookBinding } from './hook-binding';
import { useCommitEffect } from './use-commit-effect';
import { useEngine } from './use-engine';
import { useRemoval } from './use-removal';

export type PacerKind = new (callback: Callback, options?: DebounceOptions) => Pacer;

/** The lifecycle of a debounce or a throttle. */
export function usePacer(
  Kind: PacerKind,
  callback: Callback,
  delay: Delay,
  options: DebounceOptions | undefined,
): Pacer {
  const pacer = useEngine((setup) => new Kind(callback, setup), delay, options, callback);
  // Ahead of its ordinary mount, so that a call from a child's effect can run at once.
  useCommitEffect(() => (pacer.binding as HookBinding<Pacer>).mount(), [pacer]);
  // A flush in a cleanup saves a draft under the id that it was written for, and not the next.
  useEffect(() => pacer.adoptCallback());
  useRemoval(() => pacer.dispose());
  return pacer;
}
