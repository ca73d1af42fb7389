/* Where the code is running. Solid's own `isServer` is in another package in each major. */
import { createSignal, runWithOwner, sharedConfig, type SignalOptions, untrack } from 'solid-js';

let server: boolean | undefined;
let defers: boolean | undefined;

/** Whether this is Solid's server build, which is the only one that ignores a signal's `equals`. */
export function isServer(): boolean {
  if (server === undefined) {
    server = true;
    createSignal(0, {
      get equals() {
        return (server = false as const);
      },
    });
  }
  return server;
}

/** False on the server and during hydration. True otherwise, also in an app with no server. */
export function isHydrated(): boolean {
  const { context, hydrating } = sharedConfig as { context?: unknown; hydrating?: boolean };
  return !isServer() && !(hydrating ?? context);
}

/** Whether this is Solid 2 in a browser, where a signal gives its old value until the next flush. */
export function defersWrites(): boolean {
  // Solid 2 warns of any write on the server.
  if (isServer()) return false;
  // With no owner, since a computation does see an unflushed write.
  return (defers ??= !!runWithOwner(null, () => {
    const [get, set] = createSignal<boolean>(true, { ownedWrite: true } as SignalOptions<boolean>);
    set(false);
    return untrack(get);
  }));
}
