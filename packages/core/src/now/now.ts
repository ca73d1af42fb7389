import { checkCallback } from '../check';
import { type ClockOption, defaultClock, wallNow } from '../clock/clock';
import { subscribeUnless, toReasons } from '../conditions/reasons';
import type { QuietOption } from '../conditions/types';
import type { TimeZoneOption } from '../date/calendar';
import { attempt } from '../scheduler/attempt';
import { type NowStep, toSteps } from './steps';
import { tickerOf } from './ticker';

/** Options of `now`. */
export interface NowOptions extends ClockOption, TimeZoneOption, QuietOption {}

/** The current time, which can be read and subscribed to. */
export interface Now {
  /** The time in epoch ms, as first read in the current step. */
  readonly get: () => number;
  /** Calls `listener` with the time on each step. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (epochMs: number) => void) => () => void;
}

/**
 * The current time, in steps: listeners are called on each multiple of `every` ms since the epoch,
 * or whenever the `'minute'`, `'hour'` or `'day'` turns in `timeZone`, all together. It has a timer
 * only while someone subscribes.
 *
 * @example
 * now(1000).subscribe((time) => (label.textContent = new Date(time).toLocaleTimeString()));
 */
export function now(every?: NowStep, options: NowOptions = {}): Now {
  const { clock = defaultClock, timeZone } = options;
  const { endOf } = toSteps(every, timeZone);
  const quietReasons = toReasons(options.quietWhen, 'quietWhen');
  let reading = NaN;
  return {
    get() {
      const time = wallNow(clock);
      if (endOf(time) !== endOf(reading)) reading = time;
      return reading;
    },
    subscribe(listener) {
      checkCallback(listener);
      const ticker = tickerOf(every, clock, timeZone);
      let told = wallNow(clock);
      const notify = (): void => listener((told = reading = ticker.reading));
      return subscribeUnless(quietReasons, (hasLifted) => {
        const unsubscribe = ticker.subscribe(notify);
        if (hasLifted && endOf(told) !== endOf(ticker.reading)) attempt(notify, clock);
        return unsubscribe;
      });
    },
  };
}
