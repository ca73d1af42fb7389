import {
  type Delay,
  type KeyOption,
  TimeoutEngine,
  type TimeoutOptions as CoreOptions,
  type Timer,
} from 'tickover/internal';
import { useGuardedEngine } from './internal/use-engine';
import { useRemoval } from './internal/use-removal';

/** Options of `useTimeout`. */
export interface TimeoutOptions extends CoreOptions, KeyOption {}

/**
 * Calls the newest `callback` once, after `delay` ms. A new delay keeps its progress, or runs it
 * again if it has fired, unless `autoStart` is `false`.
 * `false` pauses and `null` switches off. Returns the same timer in every render.
 *
 * @example
 * useTimeout(dismiss, hovered ? false : 4000);
 */
export function useTimeout(callback: () => unknown, delay: Delay, options?: TimeoutOptions): Timer {
  const create = (setup?: CoreOptions): TimeoutEngine => new TimeoutEngine(callback, setup, true);
  const engine = useGuardedEngine(create, delay, options, callback);
  useRemoval(() => engine.exit());
  return engine.handle;
}
