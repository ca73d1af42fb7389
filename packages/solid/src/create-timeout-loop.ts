import { untrack } from 'solid-js';
import { afterRun, bareTimer, checkCallback, type Delay } from 'tickover/internal';
import { createWritableSignal, onDispose } from './internal/back-end';
import { follow, followDelay, withErrorsLogged } from './internal/lifecycle';
import { createMemo } from './internal/reactivity';
import { isAccessor, type TimeoutSource } from './internal/source';
import { useTimeSettings } from './internal/time-context';

/**
 * An interval that reads its delay at the start and after each call, so that a new value, `false`
 * included, takes effect after the pending call. Once stopped, a number starts it again.
 *
 * @example
 * createTimeoutLoop(blink, () => 2000 + Math.random() * 4000);
 */
export function createTimeoutLoop(callback: () => unknown, delay: TimeoutSource): void {
  checkCallback(callback);
  const clock = useTimeSettings()?.clock;
  if (!isAccessor(delay)) return void followDelay(delay, bareTimer(callback, true, clock));

  const setTimer = bareTimer(call, true, clock, 'keep-elapsed');
  const [calls, setCalls] = createWritableSignal(0);
  let stopped = true;
  let ended = false;
  /** True from a call until the next microtask. */
  let justCalled = false;

  const setDelay = withErrorsLogged((next) => {
    stopped = next == null || next === false;
    setTimer(stopped ? null : next);
  });

  function call(): void {
    justCalled = true;
    afterRun(() => (justCalled = false));
    try {
      callback();
    } finally {
      if (!ended) setDelay(untrack(delay as () => Delay));
      setCalls((count) => count + 1);
    }
  }

  // On Solid 2 the read above misses what the callback wrote, which arrives with the next flush. A
  // manual `flush()` may bring later writes too. Memos run in the order of the writes, so these two
  // show whether the delay changed during the call or after it.
  let order = 0;
  const reading = createMemo(() => ({ delay: delay(), order: ++order }));
  const called = createMemo(() => ({ calls: calls(), order: ++order }));
  let seen = { calls: 0, order: 0 };

  onDispose(() => {
    ended = true;
    setTimer(null);
  });
  follow(
    () => [reading(), called()] as const,
    ([read, last]) => {
      const newCalls = last.calls - seen.calls;
      const cameWithCall = newCalls > 1 || (newCalls && (!justCalled || read.order < last.order));
      if (read.order !== seen.order && (stopped || cameWithCall)) setDelay(read.delay);
      seen = { calls: last.calls, order: read.order };
    },
  );
}
