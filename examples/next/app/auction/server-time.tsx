'use client';

import type { ReactNode } from 'react';
import { serverClock } from 'tickover';
import { TimeProvider } from 'tickover/react';

// Safe at module level: on the server it asks nothing.
const clock = serverClock(async ({ signal }) => (await fetch('/api/time', { signal })).json());

/** A clock cannot be passed from a server component, so it has a provider of its own. */
export function ServerTime({ children }: { children: ReactNode }) {
  return <TimeProvider clock={clock}>{children}</TimeProvider>;
}
