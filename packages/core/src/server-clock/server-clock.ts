import { checkCallback } from '../check';
import { type Clock, corrections, defaultClock, deriveClock, wallNow } from '../clock/clock';
import type { DateLike } from '../date/date';
import { Synchronizer, type TimeSource } from './synchronizer';

/** A clock whose dates are the server's. */
export interface ServerClock extends Clock {
  /** The server's time in epoch ms, or the device's until that is known. */
  wallNow(): number;
  /** Takes the server's time from elsewhere, such as a socket. Throws if it is not a date. */
  set(date: DateLike): void;
  /** The server's time less the device's, in ms, or `undefined` until that is known. */
  offset(): number | undefined;
}

/** Options of `serverClock`. */
export interface ServerClockOptions {
  /** The clock to correct, which still times durations. Default: the host's. */
  clock?: Clock | undefined;
}

/**
 * Makes a clock that corrects dates to the server's time. It calls `source` once something shows or
 * awaits a date, and again after a sleep or a change of the device's clock. Nothing ends at a date
 * until that answers, or 5 s have passed. On a server it never asks, so make it at module level.
 *
 * @example
 * const clock = serverClock(({ signal }) => fetch('/api/time', { signal }).then((it) => it.json()));
 * countdown({ until: auction.endsAt }, { clock });
 */
export function serverClock(source: TimeSource, options: ServerClockOptions = {}): ServerClock {
  checkCallback(source, 'time source');
  const base = options.clock ?? defaultClock;
  const synchronizer = new Synchronizer(source, base);
  const clock: ServerClock = {
    ...deriveClock(base, () => wallNow(base) + synchronizer.offset),
    set: (date) => synchronizer.set(date),
    offset: () => (synchronizer.isKnown ? synchronizer.offset : undefined),
  };
  corrections.set(clock.wallNow, synchronizer);
  return clock;
}
