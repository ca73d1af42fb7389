import {
  type Delay,
  type KeyOption,
  TimeoutEngine,
  type TimeoutOptions as CoreOptions,
  type Timer,
  toDelay,
} from 'tickover';
import { useGuardedEngine } from './use-engine';
import { useRemoval } from './use-removal';

/** Options of `useTimeout`. */
export interface TimeoutOptions extends CoreOptions, KeyOption {}

/** Once it has fired, another delay runs it again, as it would an effect that depends on it. */
class RerunningTimeout extends TimeoutEngine {
  onNewInput(): void {
    if (this.control !== 'finished' || this.input === false || this.isManual) return;
    this.reset();
    this.control = 'running';
  }

  toEnd(delay: Delay): { ms: Delay; byWall: false } {
    return { ms: toDelay(delay, false), byWall: false };
  }
}

/**
 * Calls the newest `callback` once, after `delay` ms. A new delay keeps its progress, or runs it
 * again if it has fired; `false` pauses and `null` switches off. Returns the same timer for life.
 *
 * @example
 * useTimeout(dismiss, hovered ? false : 4000);
 */
export function useTimeout(callback: () => unknown, delay: Delay, options?: TimeoutOptions): Timer {
  const create = (setup?: CoreOptions): RerunningTimeout => new RerunningTimeout(callback, setup);
  const engine = useGuardedEngine(create, delay, options, callback);
  useRemoval(() => engine.exit());
  return engine.handle;
}
