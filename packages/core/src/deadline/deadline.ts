import { TimelineEngine, type End, endAt } from '../alarm/timeline-engine';
import type { Until } from '../date/date';
import { launch } from '../timer/bindable';
import { COUNT, expose } from '../timer/handle';
import type { Controls, ReportOptions, SetupOptions } from '../timer/types';

/** Options of a deadline. */
export interface DeadlineOptions extends SetupOptions, ReportOptions {}

/** A timeout that is set for a date. */
export interface Deadline extends Controls {
  /** 1 once it has fired, and otherwise 0. */
  readonly count: number;
  /**
   * The ms left until its date. React Compiler freezes a call that is made while rendering, so
   * show it with `useCountdown({ until })`.
   */
  readonly remaining: () => number;
  /** Calls now, and finishes. Does nothing if stopped, finished or unmounted. */
  readonly fire: () => void;
  /** Changes the time. An equal one changes nothing, and another sets it again even if finished. */
  readonly setUntil: (until: Until) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: ReportOptions) => void;
}

export class DeadlineEngine extends TimelineEngine<Until, DeadlineOptions, Deadline> {
  get count(): number {
    return this.control === 'finished' ? 1 : 0;
  }

  remaining(): number {
    return Math.max(0, 0 - this.position());
  }

  toEnd(until: Until): End {
    return endAt(until);
  }

  protected createHandle(): Deadline {
    const methods = {
      fire: () => void (this.canFire && this.reachEnd()),
      setUntil: (until: Until) => this.setDelay(until),
      setOptions: (changes: ReportOptions) => this.setOptions(changes),
      remaining: () => this.current().remaining(),
    };
    return expose(this, methods, COUNT);
  }
}

/**
 * Calls `callback` once, at a date, or soon if that has passed. It follows a changed device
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
  return launch(new DeadlineEngine(callback, options), until, options).handle;
}
