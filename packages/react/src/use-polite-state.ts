import { startTransition, useInsertionEffect, useState } from 'react';

/**
 * State for ticks. Unlike a store's, its updates let a transition finish, and a slow render merges
 * them. After hydration they are transitions until one is committed: any other update would discard
 * the server's HTML in a Suspense boundary below that has yet to hydrate.
 */
export function usePoliteState<T extends object>(
  hydrating: boolean,
): [state: T | undefined, update: (next: T, urgent?: boolean) => void] {
  const [state, setState] = useState<T>();
  const [updater] = useState(() => {
    let patient = hydrating;
    return {
      update: (next: T, urgent?: boolean) =>
        patient && !urgent ? startTransition(() => setState(next)) : setState(next),
      hurry: () => void (patient = false),
    };
  });
  const updated = !!state;
  useInsertionEffect(() => (updated ? updater.hurry() : undefined), [updated, updater]);
  return [state, updater.update];
}
