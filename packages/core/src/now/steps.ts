import { checkTimeZone, nextBoundary } from '../date/calendar';
import { MS_PER } from '../date/duration';
import { floorTo, toStep } from '../date/step';

/** How often the time ticks: a number of ms, or whenever a unit of the calendar turns. */
export type NowStep = number | 'minute' | 'hour' | 'day';

/** A division of time into steps. */
export interface Steps {
  /** Equal for equal divisions. */
  key: number | string;
  /** When the step that holds `time` ends, which also identifies that step. `NaN` gives `NaN`. */
  endOf(time: number): number;
}

/** Reads the arguments of `now`. A number of ms counts from the epoch, in no zone. */
export function toSteps(every: NowStep | undefined, timeZone: string | undefined): Steps {
  if (every !== 'minute' && every !== 'hour' && every !== 'day') {
    const step = toStep(every);
    return { key: step, endOf: (time) => floorTo(time, step) + step };
  }
  checkTimeZone(timeZone);
  const size = MS_PER[`${every}s`];
  return {
    key: `${every} ${timeZone}`,
    endOf: (time) => (Number.isNaN(time) ? NaN : nextBoundary(time, size, timeZone)),
  };
}
