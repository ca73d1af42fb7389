import { useEffect, useInsertionEffect, useState, version } from 'react';
import { afterRun } from 'tickover/internal';

const enum Stage {
  Here,
  Disconnected,
  Removed,
  Left,
}

/**
 * These have no `<Activity>`, and skip an insertion effect's cleanup behind a Suspense fallback. So do
 * the canaries of 19.2 from before September 2025, which Next 15 runs in place of the app's own React.
 */
const lacksActivity = (): boolean =>
  /^(18\.|19\.[01]\.|19\.2\.0-canary.*-20250[1-8])/.test(version);

/** StrictMode and `<Activity>` clean up ordinary effects too, and Fast Refresh every kind. */
function removalEffects(leave: () => void): Record<'insertion' | 'passive', () => () => void> {
  let stage: Stage;
  function leaveIf(expected: Stage): void {
    if (stage !== expected) return;
    stage = Stage.Left;
    leave();
  }
  /** Unless its effects are set up again first. */
  function leaveSoon(as: Stage): void {
    stage = as;
    afterRun(() => leaveIf(as));
  }
  const effect = (cleanup: () => void) => (): (() => void) => {
    stage = Stage.Here;
    return cleanup;
  };

  return {
    // React forbids setting state here, and for a hidden component no other cleanup follows.
    insertion: effect(() => leaveSoon(Stage.Removed)),
    passive: effect(() => {
      leaveIf(Stage.Removed);
      if (stage === Stage.Here && lacksActivity()) leaveSoon(Stage.Disconnected);
    }),
  };
}

/** Calls the first `leave` that it was given, once, when the component is removed for good. */
export function useRemoval(leave: () => void): void {
  const [{ insertion, passive }] = useState(() => removalEffects(leave));
  useInsertionEffect(() => insertion(), [insertion]);
  useEffect(() => passive(), [passive]);
}
