import { toNumber } from '../check';
import { toDelay } from '../timer/delay';
import { extend } from '../timer/facade';
import type { Controls, Delay } from '../timer/types';
import { createDial, type DisplayOptions, type LiveDisplayOptions } from './dial';
import { toEpochMs, type Until } from './until';

/** What a countdown counts: a duration in ms, or the time until a time of day. */
export type CountdownLength = Delay | { readonly until: Until };

/** Time left, for display. */
export interface Countdown extends Controls {
  /** The ms left, rounded up to the `every` option. */
  readonly remaining: () => number;
  /** Sets the ms left in this run. `stop()` and `restart()` return to the full length. */
  readonly set: (ms: number) => void;
  /** Changes the length. An equal one changes nothing, and another starts over. */
  readonly setLength: (length: CountdownLength) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: LiveDisplayOptions) => void;
}

/**
 * Counts down a duration, or to a time of day. Listeners are told of each step.
 *
 * @example
 * const resend = countdown(30_000, { onFinish: enableButton });
 * resend.subscribe(() => (label.textContent = formatClock(resend.remaining())));
 */
export function countdown(length: CountdownLength, options: DisplayOptions = {}): Countdown {
  const dial = createDial(() => {}, options);

  function setLength(next: CountdownLength): void {
    if (isUntil(next)) dial.setLead(toEpochMs(next.until), true);
    else dial.setLead(toDelay(next, false));
  }

  setLength(length);
  if (!options.awaitMount) dial.controls.setMounted(true);
  return extend(dial.controls, {
    remaining: () => Math.abs(dial.read()),
    set: (ms: number) => dial.move(-toNumber(ms, 'time', -Infinity)),
    setLength,
    setOptions: dial.setOptions,
  });
}

const isUntil = (length: CountdownLength): length is { until: Until } => 'until' in Object(length);
