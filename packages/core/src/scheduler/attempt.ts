import type { Clock } from '../clock/clock';
import { report } from './scheduler';

/** Calls user code. What it throws or rejects with goes to `onError`, or else is uncaught. */
export function attempt(
  callback: (() => unknown) | undefined,
  clock?: Clock,
  onError?: (error: unknown) => void,
): void {
  try {
    const result = callback?.() as Partial<PromiseLike<unknown>> | undefined;
    if (onError) result?.then?.(undefined, onError);
  } catch (error) {
    if (onError) attempt(onError.bind(undefined, error), clock);
    else report(error, clock);
  }
}
