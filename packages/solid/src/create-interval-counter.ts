import type { Accessor } from 'solid-js';
import { IntervalEngine, type TimerOptions } from 'tickover/internal';
import { createWritableSignal, scheduleWrite } from './internal/back-end';
import { bindEngine, sourceOf } from './internal/bind-engine';
import type { PolledOptions } from './create-polled';
import { isReaderHydrating } from './internal/hydration';
import type { TimeoutSource } from './internal/source';

/** Options of `createIntervalCounter`. */
export type IntervalCounterOptions = PolledOptions<number>;

/**
 * A number that starts at 0 and goes up by one every `delay` ms. Switching off keeps it.
 *
 * @example
 * const seconds = createIntervalCounter(1000, { pauseWhen: pageHidden });
 */
export function createIntervalCounter(
  delay: TimeoutSource,
  options?: IntervalCounterOptions,
): Accessor<number> {
  const [count, setCount] = createWritableSignal<number>(0, options);
  let ticks = 0;
  const show = (): unknown => setCount(ticks);
  function tick(): void {
    ticks++;
    scheduleWrite(show);
  }
  bindEngine((fixed: TimerOptions) => new IntervalEngine(tick, fixed), sourceOf(delay), options);
  return () => (ticks && isReaderHydrating() ? 0 : count());
}
