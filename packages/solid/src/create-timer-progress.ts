import type { Accessor } from 'solid-js';
import { FramedProgress, type Progressing } from 'tickover';
import { createExternalValue } from './external';
import { isReaderHydrating } from './hydration';
import { isHydrated } from './reactivity';
import { follow } from './source';
import { scheduleWrite } from './writes';

/**
 * The progress of a timeout, an interval or a countdown, from 0 to 1, which changes in each frame
 * while it runs. It is for canvases and text: `createTimerAnimation` draws a bar with no script.
 *
 * @example
 * const progress = createTimerProgress(timer);
 */
export function createTimerProgress(timer: Progressing): Accessor<number> {
  const progress = new FramedProgress(timer);
  let hydrated = isHydrated();
  let unwatch: (() => void) | undefined;
  const external = createExternalValue(() => progress.get(!hydrated));

  follow(true, (on) => {
    hydrated = true;
    if (on) unwatch = progress.watch(() => scheduleWrite(external.notify));
    else unwatch?.();
  });
  return () => (hydrated && isReaderHydrating() ? 0 : external.get());
}
