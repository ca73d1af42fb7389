import { extend } from '../timer/facade';
import type { Controls, ReportOptions, SetupOptions } from '../timer/types';
import { createDial } from './dial';
import { toEpochMs, type Until } from './until';

/** Options of a deadline. */
export interface DeadlineOptions extends SetupOptions, ReportOptions {}

/** A timeout that is set for a time of day. */
export interface Deadline extends Controls {
  /** 1 once it has fired, and otherwise 0. */
  readonly count: number;
  /** The ms left by the time of day. */
  readonly remaining: () => number;
  /** Calls now, and finishes. Does nothing if stopped, finished or unmounted. */
  readonly fire: () => void;
  /** Changes the time. An equal one changes nothing, and another sets it again even if finished. */
  readonly setUntil: (until: Until) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: ReportOptions) => void;
}

/**
 * Calls `callback` once, at a time of day, or soon if that has passed. It follows a changed device
 * clock, and a machine that wakes from sleep, within a second.
 *
 * @example
 * deadline(signOut, session.expiresAt);
 */
export function deadline(
  callback: () => unknown,
  until: Until,
  options: DeadlineOptions = {},
): Deadline {
  const dial = createDial(callback, options, false);
  const setUntil = (next: Until): void => dial.setLead(toEpochMs(next), true);

  setUntil(until);
  if (!options.awaitMount) dial.controls.setMounted(true);
  return extend(dial.controls, {
    get count() {
      return dial.master.count;
    },
    remaining: () => Math.abs(dial.read()),
    fire: dial.master.fire,
    setUntil,
    setOptions: dial.setOptions,
  });
}
