import { type DependencyList, useImperativeHandle } from 'react';

const ignore = (): void => {};

/** `useLayoutEffect` with no cleanup, and without the warning that React 18 gives on a server. */
export function useCommitEffect(effect: () => void, dependencies: DependencyList): void {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- they are the caller's
  useImperativeHandle(ignore, effect, dependencies);
}
