import { getOwner, sharedConfig } from 'solid-js';
import { afterRun } from 'tickover/internal';
import { isServer } from './back-end';
import { afterRender, createTrigger } from './reactivity';

/** False on the server and during hydration. True otherwise, also in an app with no server. */
export function isHydrated(): boolean {
  const { context, hydrating } = sharedConfig as { context?: unknown; hydrating?: boolean };
  return !isServer && !(hydrating ?? context);
}

/** Calls `run` now, or after hydration if that is under way. Never on the server. */
export function onHydrated(run: () => void): void {
  if (isHydrated()) run();
  else afterRender(() => isServer || run());
}

let afterHydration: ReturnType<typeof createTrigger> | undefined;
/** Solid 2 also reports hydration while it waits for lazy modules, during which other roots run. */
let awaitsModules = false;

/**
 * Whether the current computation is hydrating, as streamed content does long after a primitive
 * higher up has started. If so it must get the server's value, and it runs again once hydrated.
 */
export function isReaderHydrating(): boolean {
  if (isHydrated()) return (awaitsModules = false);
  if (awaitsModules || isServer || !getOwner()) return false;
  if (!afterHydration) {
    const [, trigger] = (afterHydration = createTrigger());
    afterRun(() => {
      afterHydration = undefined;
      awaitsModules = !isHydrated();
      trigger();
    });
  }
  const [track] = afterHydration;
  track();
  return true;
}
