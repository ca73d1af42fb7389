import { afterRun, bareTimer, checkCallback, type Delay } from 'tickover';
import { createCell, createMemo, untrack } from './reactivity';
import { follow, forgiving, isAccessor, type TimeoutSource } from './source';

/**
 * An interval that reads its delay at the start and after each call, so that a new value, `false`
 * included, takes effect after the pending call. Once stopped, a number starts it again.
 *
 * @example
 * createTimeoutLoop(blink, () => 2000 + Math.random() * 4000);
 */
export function createTimeoutLoop(callback: () => unknown, delay: TimeoutSource): void {
  checkCallback(callback);
  if (!isAccessor(delay)) return void follow(delay, bareTimer(callback, true));

  const setTimer = bareTimer(call, true, 'keep-elapsed');
  const [calls, setCalls] = createCell(0);
  let stopped = true;
  let ended = false;
  /** Whether the run of code that made the last call is still under way. */
  let inRun = false;

  const setDelay = forgiving<Delay>((next) => {
    stopped = next == null || next === false;
    setTimer(stopped ? null : next);
  });

  function call(): void {
    inRun = true;
    afterRun(() => (inRun = false));
    try {
      callback();
    } finally {
      if (!ended) setDelay(untrack(delay as () => Delay));
      setCalls((count) => count + 1);
    }
  }

  // On Solid 2 the read above does not yet see what the callback wrote: that comes with the next
  // flush. One made by hand may bring a later write too, but memos run in the order of the writes.
  let order = 0;
  const reading = createMemo(() => ({ delay: delay(), order: ++order }));
  const called = createMemo(() => ({ calls: calls(), order: ++order }));
  let seen = { calls: 0, order: 0 };

  follow(
    () => [reading(), called()] as const,
    (next) => {
      ended = !next;
      if (!next) return setTimer(null);
      const [read, last] = next;
      const newCalls = last.calls - seen.calls;
      const cameWithCall = newCalls > 1 || (newCalls && (!inRun || read.order < last.order));
      if (read.order !== seen.order && (stopped || cameWithCall)) setDelay(read.delay);
      seen = { calls: last.calls, order: read.order };
    },
  );
}
