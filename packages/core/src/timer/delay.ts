import { toNumber } from '../check';
import type { Delay } from './types';

/** Checks a delay. A negative one is invalid where it would repeat, and otherwise overdue. */
export function toDelay(value: unknown, repeats: boolean): Delay {
  if (value == null || value === false) return value;
  return toNumber(value, 'delay', repeats ? 0 : -Infinity);
}
