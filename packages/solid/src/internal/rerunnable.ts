import { type Accessor, createMemo, createRoot, getOwner, runWithOwner } from 'solid-js';
import { isNotReady, onDispose, whereAllowed } from './back-end';
import { createTrigger, watch } from './reactivity';

/**
 * Calls `work` now, whenever a signal that it read changes, and on `run()`. Each `run()` makes a new
 * memo, since Solid 2 cannot rerun one synchronously. `throwIfUnready` suspends or throws if the last
 * call of `work` did.
 */
export function rerunnable(work: () => void): { run: () => void; throwIfUnready: () => void } {
  const owner = whereAllowed(getOwner);
  const [trackRuns, noteRun] = createTrigger();
  const [trackReruns, noteRerun] = createTrigger();
  let memo: Accessor<void> | undefined;
  let dispose: (() => void) | undefined;
  /** The memo that a signal last reran. */
  let reran: typeof memo;
  let outcome: Accessor<void> | undefined;

  function run(): void {
    let inRun = true;
    let failure: { error: unknown } | undefined;
    const compute = (): void => {
      if (!inRun) {
        reran = memo;
        noteRerun();
      }
      try {
        work();
      } catch (error) {
        if (!inRun || isNotReady(error)) throw error;
        failure = { error };
      }
    };

    dispose?.();
    dispose = inRoot(() => (memo = createMemo(compute)));
    inRun = false;
    if (outcome) noteRun();
    if (failure) throw failure.error;
  }

  function inRoot(create: () => unknown): (() => void) | undefined {
    const root = (disposeRoot: () => void): (() => void) => {
      create();
      return disposeRoot;
    };
    return runWithOwner(owner, () => createRoot(root));
  }

  onDispose(() => dispose?.());
  run();
  const disposeWatchers = inRoot(() => {
    // Follows the newest memo, so that readers get its later errors even if the value is unchanged.
    outcome = createMemo(() => {
      trackRuns();
      memo!();
    });
    // A transition reruns only the memo that existed when it began. A newer one still has old values.
    watch(
      () => [trackReruns()],
      () => reran && reran !== memo && run(),
    );
  });
  onDispose(() => disposeWatchers?.());
  return { run, throwIfUnready: () => outcome?.() };
}
