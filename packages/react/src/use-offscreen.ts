import { useState } from 'react';
import { type Condition, offscreenRef } from 'tickover/internal';

/**
 * A `ref`, and a condition that is true while its element is out of view, for `pauseWhen` or
 * `quietWhen`. It causes no render. The element needs a box, which `display: contents` lacks.
 *
 * @example
 * const [ref, offscreen] = useOffscreen();
 * useInterval(nextSlide, 5000, { pauseWhen: offscreen });
 * return <div ref={ref}>{slide}</div>;
 */
export function useOffscreen(): readonly [
  ref: (element: object | null) => void,
  offscreen: Condition,
] {
  return useState(offscreenRef)[0];
}
