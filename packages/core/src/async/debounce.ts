import { checkCallback } from '../check';
import { isAlive } from '../timer/holds';
import { timeout } from '../timer/timer';
import type { Delay, LiveOptions, SetupOptions } from '../timer/types';

/** Options of a debounced function. */
export type DebounceOptions = Omit<SetupOptions, 'autoStart'> &
  Omit<LiveOptions, 'times' | 'onFinish'>;

/** A function whose calls are put off until they stop coming. */
export interface Debounced<Args extends unknown[]> {
  (...args: Args): void;
  /** Drops the pending call. */
  readonly cancel: () => void;
  /** Makes the pending call now. */
  readonly flush: () => void;
  /** Whether a call is waiting. */
  readonly pending: () => boolean;
  /** Changes the delay, with carry-over. `false` holds calls back, and `null` drops them. */
  readonly setDelay: (delay: Delay) => void;
  /** @internal For adapters. */
  readonly setOptions: (options: LiveOptions) => void;
  /** @internal For adapters. */
  readonly setMounted: (mounted: boolean) => void;
}

/** Wraps `callback` so that it runs, with the latest arguments, `delay` ms after the last call. */
export function debounce<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
  delay: Delay,
  options?: DebounceOptions,
): Debounced<Args> {
  checkCallback(callback);
  let latest: Args | undefined;
  let unmounted = false;

  const timer = timeout(
    () => {
      const args = latest!;
      latest = undefined;
      return callback(...args);
    },
    delay,
    { ...options, autoStart: false },
  );

  function debounced(...args: Args): void {
    if (timer.delay == null) return;
    latest = args;
    timer.restart();
  }

  function cancel(): void {
    latest = undefined;
    timer.stop();
  }

  return Object.assign(debounced, {
    cancel,
    flush: timer.fire,
    pending: () => !unmounted && isAlive(timer.status),
    setDelay(next: Delay): void {
      timer.setDelay(next);
      // Otherwise the next number would start the timer with no call to make.
      if (next == null) cancel();
    },
    setOptions: timer.setOptions,
    setMounted(mounted: boolean): void {
      unmounted = !mounted;
      timer.setMounted(mounted);
    },
  });
}
