import { createSignal, sharedConfig } from 'solid-js';

let server: boolean | undefined;

/** Whether this is Solid's server build: the only one that never looks at a signal's `equals`. */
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

/** Whether this is neither the server nor a hydration, which has to show what the server did. */
export function isLive(): boolean {
  const { context, hydrating } = sharedConfig as { context?: unknown; hydrating?: boolean };
  return !isServer() && !(hydrating ?? context);
}
