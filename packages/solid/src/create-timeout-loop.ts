import { createMemo, untrack } from 'solid-js';
import { type Delay, interval } from 'tickover';
import { access, drive, forgiving, isAccessor, type TimeoutSource, undriven } from './drive';
import { createCell, detached } from './reactivity';
import { startTimer } from './start-timer';

/**
 * An interval that reads its delay at the start and after each call, so that a new value, `false`
 * included, takes effect after the pending call. Once stopped, a number starts it again.
 *
 * @example
 * createTimeoutLoop(blink, () => 2000 + Math.random() * 4000);
 */
export function createTimeoutLoop(callback: () => unknown, delay: TimeoutSource): void {
  if (!isAccessor(delay) || typeof callback !== 'function') {
    startTimer(interval, callback, delay);
    return;
  }

  const [calls, setCalls] = createCell(0);
  const timer = interval(detached(call), null, undriven({ onDelayChange: 'keep-elapsed' }));
  const setDelay = forgiving<Delay>((next) => timer.setDelay(next === false ? null : next));

  function call(): unknown {
    try {
      return callback();
    } finally {
      setDelay(untrack(() => access(delay)));
      setCalls((count) => count + 1);
    }
  }

  // A reactive change counts while stopped, or when it comes with a call: on Solid 2, the read
  // above does not yet see what the callback wrote.
  const reading = createMemo(() => ({ delay: delay() }));
  let seen: { reading: object; calls: number } | undefined;
  drive(
    timer,
    () => ({ reading: reading(), calls: calls() }),
    (next) => {
      if (!next) return;
      const changed = next.reading !== seen?.reading;
      const counts = timer.delay == null || next.calls !== seen?.calls;
      seen = next;
      if (changed && counts) setDelay(next.reading.delay);
    },
  );
}
