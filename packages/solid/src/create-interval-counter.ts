import type { Accessor, SignalOptions } from 'solid-js';
import { interval } from 'tickover';
import type { TimeoutSource } from './drive';
import { createCell } from './reactivity';
import { startTimer } from './start-timer';

/** A number that starts at 0 and goes up by one every `delay` ms. Switching off keeps it. */
export function createIntervalCounter(
  delay: TimeoutSource,
  options?: SignalOptions<number>,
): Accessor<number> {
  const [count, setCount] = createCell<number>(0, options);
  let ticks = 0;
  startTimer(interval, () => setCount(++ticks), delay);
  return count;
}
