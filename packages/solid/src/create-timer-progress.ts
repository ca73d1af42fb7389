import type { Accessor } from 'solid-js';
import { FramedProgress, type Progressing } from 'tickover';
import { announce } from './announce';
import { createTrigger, isLive } from './reactivity';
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
  const [track, trigger] = createTrigger();
  let live = isLive();
  let told = progress.get(!live);
  let unwatch: (() => void) | undefined;

  function tell(): void {
    if (told !== (told = progress.get())) announce(trigger);
  }

  follow(true, (on) => {
    live = true;
    if (on) unwatch = progress.watch(tell);
    else unwatch?.();
  });
  return () => {
    track();
    return progress.get(!live);
  };
}
