import { check, toFinite } from '../check';
import { EPSILON } from '../clock/clock';

/** Reads the `every` option: the ms between two updates of a display. */
export function toStep(every: number = 1000): number {
  const step = toFinite(every, 'every');
  check(step > 0, 'every', every);
  return step;
}

/** The multiple of `step` at or below `time`. */
export const floorTo = (time: number, step: number): number =>
  Math.floor((time + EPSILON) / step) * step;
