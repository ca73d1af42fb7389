import { baseOf, type Clock } from './clock';

/** A `manualClock`'s hidden method. The symbol is global, since `tickover/testing` is its own bundle. */
export const ON_ADVANCE: unique symbol = /* @__PURE__ */ Symbol.for('tickover.onAdvance');

export interface Advancing extends Clock {
  [ON_ADVANCE]?(listener: () => void): () => void;
}

/**
 * On a `manualClock`, calls `listener` after each wake-up and at the end of each advance, and returns
 * the function that unsubscribes. It adds no wake-up. On any other clock it returns `undefined`.
 */
export const onAdvance = (clock: Clock, listener: () => void): (() => void) | undefined =>
  (baseOf(clock) as Advancing)[ON_ADVANCE]?.(listener);
