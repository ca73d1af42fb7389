import { afterRun, type Progressing, timerAnimation } from 'tickover';
import { onDispose } from './reactivity';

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
    if (!disposed) ends.set(element, timerAnimation(timer, element, keyframes));
  }

  onDispose(() => {
    disposed = true;
    [...ends.keys()].forEach(end);
  });

  return (element: Partial<Element>) => {
    const earlier = [...ends.keys()];
    // Fresh from a template, an element belongs to a document in which nothing plays.
    const inert = element.ownerDocument?.defaultView === null;
    play(element);
    afterRun(() => {
      if (inert) play(element);
      // Solid does not tell a ref that its element is gone, so one that is replaced ends here.
      if (element.isConnected) earlier.filter((it) => !it.isConnected).forEach(end);
    });
  };
}
