import { useMemo } from 'react';
import { FramedProgress, type Progressing } from 'tickover/internal';
import { Moment, useLive } from './internal/use-live';

/** Frames are ticks, though they do not come from the scheduler. */
const always = (): boolean => true;

/**
 * The progress of a timeout, an interval or a countdown, from 0 to 1, with a render in each frame
 * while it runs. It is for canvases and text: `useTimerAnimation` draws a bar with no render.
 *
 * @example
 * const percent = Math.round(useTimerProgress(timer) * 100);
 */
export function useTimerProgress(timer: Progressing): number {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- each render's result has the same one
  const progress = useMemo(() => new FramedProgress(timer), [timer?.subscribe]);
  return useLive(progress, (moment) => progress.get(moment === Moment.Server), Object.is, always);
}
