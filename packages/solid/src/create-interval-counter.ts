import type { Accessor, SignalOptions } from 'solid-js';
import { IntervalEngine, type TimerOptions } from 'tickover';
import { announce } from './announce';
import { drive, sourceOf } from './drive';
import { hydratesLate } from './external';
import type { Reactive } from './options';
import { createCell } from './reactivity';
import type { TimeoutSource } from './source';

/**
 * A number that starts at 0 and goes up by one every `delay` ms. Switching off keeps it.
 *
 * @example
 * const seconds = createIntervalCounter(1000, { pauseWhen: pageHidden });
 */
export function createIntervalCounter(
  delay: TimeoutSource,
  options?: SignalOptions<number> & Reactive<TimerOptions>,
): Accessor<number> {
  const [count, setCount] = createCell<number>(0, options);
  let ticks = 0;
  const show = (): unknown => setCount(ticks);
  function tick(): void {
    ticks++;
    announce(show);
  }
  drive((fixed: TimerOptions) => new IntervalEngine(tick, fixed), sourceOf(delay), options);
  return () => (ticks && hydratesLate() ? 0 : count());
}
