import { useEffect } from 'react';
import type { Burst, Callback, DebounceOptions, Delay } from 'tickover/internal';
import type { HookBinding } from './hook-binding';
import { useEngine } from './use-engine';
import { useCommitEffect } from './use-lifecycle';
import { useRemoval } from './use-removal';

/** `debouncing` or `throttling`. */
export type Pace = (callback: Callback, options?: DebounceOptions) => Burst;

/** The lifecycle of a debounce or a throttle. */
export function useBurst(
  pace: Pace,
  callback: Callback,
  delay: Delay,
  options: DebounceOptions | undefined,
): Burst {
  const burst = useEngine((setup) => pace(callback, setup), delay, options, callback);
  // Ahead of its ordinary mount, so that a call from a child's effect can run at once.
  useCommitEffect(() => void (burst.binding as HookBinding<Burst>).mount(), [burst]);
  // A flush in a cleanup saves a draft under the id that it was written for, and not the next.
  useEffect(() => burst.adoptCallback());
  useRemoval(() => burst.dispose());
  return burst;
}
