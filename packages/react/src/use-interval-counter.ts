import { useState } from 'react';
import type { Delay, TimerOptions } from 'tickover';
import { useInterval } from './use-interval';

/** A number that starts at 0 and goes up by one every `delay` ms. Switching off keeps it. */
export function useIntervalCounter(delay: Delay, options?: TimerOptions): number {
  const [count, setCount] = useState(0);
  useInterval(() => setCount(increment), delay, options);
  return count;
}

const increment = (count: number): number => count + 1;
