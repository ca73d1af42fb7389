import { afterRun, type Progressing, timerAnimation } from 'tickover/internal';
import { onDispose } from './internal/back-end';

/**
 * A `ref` that plays `keyframes`, as for `element.animate`, over each period of a timeout, an
 * interval or a countdown. It follows pauses, restarts and changes of delay, with no script per frame.
 *
 * @example
 * const bar = createTimerAnimation(createTimeout(dismiss, 4000), { scale: ['0 1', '1 1'] });
 * return <div class="bar" ref={bar} />;
 */
export function createTimerAnimation(
  timer: Progressing,
  keyframes: object,
): (element: object) => void {
  const ends = new Map<Partial<Element>, () => void>();
  let disposed = false;

  function end(element: Partial<Element>): void {
    ends.get(element)?.();
    ends.delete(element);
  }

  function play(element: Partial<Element>): void {
    end(element);
    if (disposed) return;
    const endAnimation = timerAnimation(timer, element, keyframes);
    const unwatch = isInTemplate(element) ? onceShown(element, () => play(element)) : undefined;
    ends.set(element, () => {
      endAnimation();
      unwatch?.();
    });
  }

  onDispose(() => {
    disposed = true;
    [...ends.keys()].forEach(end);
  });

  return (element: Partial<Element>) => {
    const earlier = [...ends.keys()];
    const wasInTemplate = isInTemplate(element);
    play(element);
    afterRun(() => {
      if (wasInTemplate || isInTemplate(element)) play(element);
      // Solid does not call a ref when its element is removed, so a replaced one's animation ends here.
      if (element.isConnected) earlier.filter(isRemoved).forEach(end);
    });
  };
}

/** Until Solid inserts it, an element belongs to its template's document, in which nothing plays. */
const isInTemplate = (element: Partial<Element>): boolean =>
  element.ownerDocument?.defaultView === null;

const isRemoved = (element: Partial<Element>): boolean =>
  !element.isConnected && !isInTemplate(element);

/** WebKit does not draw an animation that was made before its element came into the page. */
function onceShown(element: Partial<Element>, show: () => void): (() => void) | undefined {
  if (!globalThis.IntersectionObserver) return undefined;
  const observer = new IntersectionObserver(() => isInTemplate(element) || show());
  observer.observe(element as Element);
  return () => observer.disconnect();
}
