import type { Accessor } from 'solid-js';
import { FramedProgress, type Progressing } from 'tickover';
import { announce } from './announce';
import { createExternal, hydratesLate } from './external';
import { isLive } from './reactivity';
import { follow } from './source';

/**
 * The progress of a timeout, an interval or a countdown, from 0 to 1, which changes in each frame
 * while it runs. It is for canvases and text: `createTimerAnimation` draws a bar with no script.
 *
 * @example
 * const progress = createTimerProgress(timer);
 */
export function createTimerProgress(timer: Progressing): Accessor<number> {
  const progress = new FramedProgress(timer);
  let live = isLive();
  let unwatch: (() => void) | undefined;
  const external = createExternal(() => progress.get(!live));

  follow(true, (on) => {
    live = true;
    if (on) unwatch = progress.watch(() => announce(external.check));
    else unwatch?.();
  });
  return () => (live && hydratesLate() ? 0 : external.get());
}
