import { useMemo } from 'react';
import { type Progressing, timerAnimation } from 'tickover';
import { isReact18 } from './use-commit-effect';

/**
 * A `ref` that plays `keyframes`, as for `element.animate`, over each period of a timeout, an
 * interval or a countdown. It follows pauses, restarts and changes of delay, with no render.
 *
 * @example
 * const bar = useTimerAnimation(useTimeout(dismiss, 4000), { scale: ['0 1', '1 1'] });
 * return <div className="bar" ref={bar} />;
 */
export function useTimerAnimation(
  timer: Progressing,
  keyframes: object,
): (element: object | null) => void {
  const frames = JSON.stringify(keyframes);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- both are new objects in each render
  return useMemo(() => refFor(timer, keyframes), [timer?.subscribe, frames]);
}

function refFor(timer: Progressing, keyframes: object): (element: object | null) => unknown {
  const ends = new Set<() => void>();
  return (element) => {
    // React 18 takes no cleanup, and neither do most helpers that merge refs.
    if (!element) {
      ends.forEach((end) => end());
      return ends.clear();
    }
    const end = timerAnimation(timer, element, keyframes);
    ends.add(end);
    return isReact18() ? undefined : () => void (ends.delete(end) && end());
  };
}
