import { baseOf, type Clock, MIN_JUMP, nowOn, skewOf } from '../clock/clock';
import { onPageReturn } from '../conditions/page-return';
import { isReplaced, queueOf } from '../scheduler/timer-queue';

/**
 * Tells `listener` how many ms the machine has slept, once the user is back. It sets no timer to find
 * that out. Returns the function that removes the listener.
 */
export function onSleep(given: Clock, listener: (ms: number) => void): () => void {
  // A server's correction of the time is no sleep.
  const clock = baseOf(given);
  const queue = queueOf(clock, nowOn(clock));
  let skew = skewOf(clock);
  return onPageReturn(() => {
    const slept = skewOf(clock) - skew;
    // Nor is the change to the fake timers of another test.
    if (Math.abs(slept) < MIN_JUMP || isReplaced(queue)) return;
    skew += slept;
    if (slept > 0) listener(slept);
  });
}
