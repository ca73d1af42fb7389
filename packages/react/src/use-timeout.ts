import { type Delay, timeout, type Timer, type TimerOptions } from 'tickover';
import type { Kind } from './binding';
import { useEngine } from './use-engine';

const TIMEOUT: Kind<Timer, Delay> = {
  create: timeout,
  setInput(timer, delay) {
    timer.setDelay(delay);
    // As an effect with the delay among its dependencies would.
    if (timer.status === 'finished' && delay !== false) timer.start();
  },
};

/**
 * Calls the newest `callback` once, after `delay` ms. A new delay carries progress over, or runs it
 * again if it has fired; `false` pauses and `null` switches off. Returns the same timer for life.
 *
 * @example
 * useTimeout(dismiss, hovered ? false : 4000);
 */
export function useTimeout(callback: () => unknown, delay: Delay, options?: TimerOptions): Timer {
  return useEngine(TIMEOUT, callback, delay, options);
}
