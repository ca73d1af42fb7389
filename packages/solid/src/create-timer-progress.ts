import type { Accessor } from 'solid-js';
import { FramedProgress, type Progressing } from 'tickover/internal';
import { isReaderHydrating, onHydrated } from './internal/hydration';
import { bindView } from './internal/view';

/**
 * The progress of a timeout, an interval or a countdown, from 0 to 1, which changes in each frame
 * while it runs. It is for canvases and text: `createTimerAnimation` draws a bar with no script.
 *
 * @example
 * const progress = createTimerProgress(timer);
 */
export function createTimerProgress(timer: Progressing): Accessor<number> {
  const progress = bindView(new FramedProgress(timer));
  let hydrated = false;
  onHydrated(() => (hydrated = true));
  // HTML that hydrates late came from a timer that never ran.
  return () => (hydrated && isReaderHydrating() ? 0 : progress());
}
