import { check } from '../check';
import type { Condition, PauseReason } from './types';

/** What a `pauseWhen` or `quietWhen` option lists that is not false. */
export type Reasons = readonly (Condition | true)[];

export const NO_REASONS: Reasons = [];

/** Checks such an option. */
export function toReasons(option: PauseReason | readonly PauseReason[], name: string): Reasons {
  if (!option) return NO_REASONS;
  const reasons = [option].flat().filter(Boolean) as Reasons;
  reasons.forEach((reason) => check(reason === true || reason.get, name, reason));
  return reasons;
}

export const isAnyTrue = (reasons: Reasons): boolean =>
  reasons.some((reason) => reason === true || reason.get());

/**
 * Keeps a subscription only while none of `reasons` is true. `subscribe` is told whether one has
 * just lifted. Returns the function that ends it all.
 */
export function subscribeUnless(
  reasons: Reasons,
  subscribe: (hasLifted: boolean) => () => void,
): () => void {
  if (!reasons.length) return subscribe(false);
  let unsubscribe: (() => void) | undefined;
  let wanted: boolean | undefined;
  let hasEnded = false;

  function update(): void {
    const before = wanted;
    wanted = !hasEnded && !isAnyTrue(reasons);
    if (wanted === before) return;
    unsubscribe?.();
    unsubscribe = undefined;
    if (!wanted) return;
    const made = subscribe(before === false);
    // `subscribe` may call a listener, which may end this.
    if (wanted) unsubscribe = made;
    else made();
  }

  const releases = reasons.map((reason) =>
    reason === true ? undefined : reason.subscribe(update),
  );
  update();
  return () => {
    hasEnded = true;
    update();
    releases.forEach((release) => release?.());
  };
}
