import type { Clock } from '../clock/clock';
import { report } from './scheduler';
import type { ReportOptions } from '../timer/types';

/** Calls user code. What it throws or rejects with goes to `onError`, or else surfaces. */
export function attempt(
  callback: (() => unknown) | undefined,
  clock?: Clock,
  onError?: ReportOptions['onError'],
): void {
  try {
    const result = callback?.() as Partial<PromiseLike<unknown>> | undefined;
    if (onError) result?.then?.(undefined, onError);
  } catch (error) {
    if (onError) attempt(onError.bind(undefined, error), clock);
    else report(error, clock);
  }
}
