import { type Condition, offscreenRef } from 'tickover/internal';

/**
 * A `ref`, and a condition that is true while its element is out of view, for `pauseWhen` or
 * `quietWhen`. The element needs a box, which `display: contents` lacks.
 *
 * @example
 * const [ref, offscreen] = createOffscreen();
 * createInterval(nextSlide, 5000, { pauseWhen: offscreen });
 * return <div ref={ref}>{slide()}</div>;
 */
export function createOffscreen(): readonly [
  ref: (element: object | null) => void,
  offscreen: Condition,
] {
  return offscreenRef();
}
