import { type DependencyList, useImperativeHandle, useLayoutEffect, version } from 'react';

const ignore = (): void => {};

/** Runs when a layout effect does, at some more cost, but React 18 does not warn of it on a server. */
function useHandleEffect(effect: () => void, dependencies: DependencyList): void {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- they are the caller's
  useImperativeHandle(ignore, effect, dependencies);
}

export const isReact18 = (): boolean => version.startsWith('18.');

/** A layout effect with no cleanup, which is safe on the server. */
export const useCommitEffect = /* @__PURE__ */ isReact18() ? useHandleEffect : useLayoutEffect;
