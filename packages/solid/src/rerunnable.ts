import { type Accessor, createMemo, createRoot, getOwner, runWithOwner } from 'solid-js';
import { onDispose } from './reactivity';

/**
 * `run` calls `work` at once, which a memo cannot be made to do on Solid 2. It also runs when a
 * signal that it last read changes; `check` throws if Solid 2 holds that run pending or failed.
 */
export function rerunnable(work: () => void): { run: () => void; check: () => void } {
  const owner = getOwner();
  let memo: Accessor<void> | undefined;
  let dispose: (() => void) | undefined;
  onDispose(() => dispose?.());

  function run(): void {
    let inRun = true;
    let failure: { error: unknown } | undefined;
    const compute = (): void => {
      try {
        work();
      } catch (error) {
        if (!inRun || isPending(error)) throw error;
        failure = { error };
      }
    };

    dispose?.();
    runWithOwner(owner, () =>
      createRoot((disposeRoot) => {
        dispose = disposeRoot;
        memo = createMemo(compute);
      }),
    );
    inRun = false;
    if (failure) throw failure.error;
  }

  return { run, check: () => memo?.() };
}

/** How Solid 2 says that a value is still loading. */
const isPending = (error: unknown): boolean => error instanceof Error && 'source' in error;
