import { useMemo } from 'react';
import { afterRun, type Progressing, timerAnimation } from 'tickover/internal';
import { isReact18 } from './internal/use-lifecycle';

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
  const ends = new Map<Partial<Element>, () => void>();
  let attached = 0;

  function end(element: Partial<Element>): void {
    ends.get(element)?.();
    ends.delete(element);
  }

  /** A `null` does not say which of several elements has gone, but the page soon does. */
  function detachUnknown(): void {
    const elements = [...ends.keys()];
    attached = Math.max(0, attached - 1);
    if (attached) afterRun(() => elements.filter((it) => !it.isConnected).forEach(end));
    else elements.forEach(end);
  }

  return (element) => {
    // React 18 takes no cleanup, and neither do most helpers that merge refs.
    if (!element) return detachUnknown();
    end(element);
    ends.set(element, timerAnimation(timer, element, keyframes));
    attached++;
    if (isReact18()) return;
    return () => {
      attached--;
      end(element);
    };
  };
}
