import { check, toNumber } from '../check';
import { DUST } from '../clock/clock';

export function toStep(every: number = 1000): number {
  const step = toNumber(every, 'every');
  check(step > 0 && step < Infinity, 'every', every);
  return step;
}

/** The multiple of `step` at or below `time`. */
export const floorTo = (time: number, step: number): number =>
  Math.floor((time + DUST) / step) * step;
