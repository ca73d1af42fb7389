import { useEffect } from 'react';
import type { Callback, DebounceOptions, Delay, Pacer } from 'tickover';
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
  const pacer = useEngine(() => new Kind(callback, options), delay, options, callback);
  // A flush in a cleanup saves a draft under the id that it was written for, and not the next.
  useEffect(() => pacer.adoptCallback());
  useRemoval(() => pacer.leave());
  return pacer;
}
