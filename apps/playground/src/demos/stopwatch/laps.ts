import { formatClock, splitTime } from 'tickover';

export interface Lap {
  /** The stopwatch's reading when the lap ended. */
  at: number;
  took: number;
}

/** Puts a lap that ends `at` before the earlier ones. */
export const addLap = (laps: Lap[], at: number): Lap[] => [
  { at, took: at - (laps[0]?.at ?? 0) },
  ...laps,
];

/** `'01:05.3'` */
export const tenths = (ms: number): string =>
  `${formatClock(ms)}.${splitTime(ms).milliseconds / 100}`;
