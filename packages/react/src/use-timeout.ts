import {
  type Delay,
  type KeyOption,
  TimeoutEngine,
  type Timer,
  type TimerOptions,
  toDelay,
} from 'tickover';
import { useGuardedEngine } from './use-engine';

/** Once it has fired, another delay runs it again, as it would an effect that depends on it. */
class RerunningTimeout extends TimeoutEngine {
  onNewInput(): void {
    if (this.control !== 'finished' || this.input === false) return;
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
export function useTimeout(
  callback: () => unknown,
  delay: Delay,
  options?: TimerOptions & KeyOption,
): Timer {
  const create = (setup?: TimerOptions): RerunningTimeout => new RerunningTimeout(callback, setup);
  return useGuardedEngine(create, delay, options, callback).handle;
}
