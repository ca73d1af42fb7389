import { type Accessor, createMemo } from 'solid-js';
import { whereAllowed } from './owners';
import { isPending } from './peek';
import { createRoot, createTrigger, getOwner, onDispose, runWithOwner, watch } from './reactivity';

/**
 * Calls `work` now, when a signal that it last read changes, and on `run`: in a new memo, since Solid
 * 2 cannot be made to run an old one at once. `check` throws if the last call is pending or failed.
 */
export function rerunnable(work: () => void): { run: () => void; check: () => void } {
  const owner = whereAllowed(getOwner);
  const [trackRuns, noteRun] = createTrigger();
  const [trackReruns, noteRerun] = createTrigger();
  let memo: Accessor<void> | undefined;
  let dispose: (() => void) | undefined;
  /** The memo that last ran again by itself. */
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
        if (!inRun || isPending(error)) throw error;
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
    // Readers that a run leaves alone must still hear if its memo fails later.
    outcome = createMemo(() => {
      trackRuns();
      memo!();
    });
    // A transition tells only the memo that it found. If a run has replaced that, it has old values.
    watch(
      () => [trackReruns()],
      () => reran && reran !== memo && run(),
    );
  });
  onDispose(() => disposeWatchers?.());
  return { run, check: () => outcome?.() };
}
