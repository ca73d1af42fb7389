import { bareTimer, checkCallback, type Delay, toDelay } from 'tickover/internal';
import { followDelay } from './internal/lifecycle';
import type { TimeoutSource } from './internal/source';
import { useTimeSettings } from './internal/time-context';

/** `setTimeout` or `setInterval`, to say which kind is wanted, or a function to use in their place. */
export type HostTimer = (callback: () => void, delay: number) => unknown;

/**
 * Starts a timeout or an interval that ends with its owner. Returns the function that stops it.
 *
 * @example
 * const stop = makeTimer(nextSlide, 5000, setInterval);
 */
export function makeTimer(callback: () => unknown, delay: number, timer: HostTimer): () => void {
  // It needs no owner: an effect's callback can return the result as its cleanup.
  return followDelay(delay, timerOf(callback, timer), false);
}

/**
 * A timeout or an interval with a reactive delay. A new delay does not start over; `false` pauses
 * and `null` switches off. For controls, use `createTimeout` or `createInterval`.
 *
 * @example
 * createTimer(nextSlide, () => playing() && 5000, setInterval);
 */
export function createTimer(callback: () => unknown, delay: TimeoutSource, timer: HostTimer): void {
  followDelay(delay, timerOf(callback, timer));
}

/** Returns the function that takes each delay. */
function timerOf(callback: () => unknown, host: HostTimer): (delay: Delay) => void {
  checkCallback(host, 'timer function');
  // The name finds a global that was saved before a test runner replaced it.
  const kind =
    host === setTimeout ? 'setTimeout' : host === setInterval ? 'setInterval' : host.name;
  const repeats = kind === 'setInterval';
  if (!repeats && kind !== 'setTimeout') return timerOn(host, callback);
  return bareTimer(callback, repeats, useTimeSettings()?.clock);
}

/** Leaves the waiting to `host`, which may or may not repeat. So a new delay can only restart it. */
function timerOn(host: HostTimer, callback: () => unknown): (delay: Delay) => void {
  checkCallback(callback);
  let cancel: (() => void) | undefined;
  return (input) => {
    const delay = toDelay(input, false);
    cancel?.();
    if (typeof delay !== 'number' || delay === Infinity) return;
    // `clearInterval` does not know the ids of every host, so late calls are ignored too.
    let active = true;
    const id = host(() => active && callback(), delay);
    cancel = () => {
      if (active) clearInterval(id as number);
      active = false;
    };
  };
}
