import {
  type DependencyList,
  useEffect,
  useImperativeHandle,
  useInsertionEffect,
  useLayoutEffect,
  version,
} from 'react';

/** What a render has worked out, with no side effect. */
export interface Render {
  /** The layout effect runs when this is another value. */
  readonly changes: unknown;
}

/** What a hook keeps for the life of its component, as React's effects see it. */
export interface Lifecycle<Rendered extends Render> {
  /**
   * In the insertion effect, which precedes the effects of children and must call no user code. Its
   * cleanup runs before the next, and on removal.
   */
  commit(render: Rendered): (() => void) | void;
  /** In the layout effect, and again when a hidden component is shown. */
  layout(render: Rendered): void;
  /** In the passive effect. Its cleanup also runs when the component is hidden. */
  mount(render: Rendered): () => void;
}

/** The effects of every hook. It mounts again for another `subject` or `source`. */
export function useLifecycle<Rendered extends Render>(
  subject: Lifecycle<Rendered>,
  render: Rendered,
  source?: unknown,
): void {
  // The first two run within the commit, so no tick finds a new callback with an old delay, or a
  // removed component.
  useInsertionEffect(() => subject.commit(render));
  useCommitEffect(() => subject.layout(render), [render.changes]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `source` stands for what it uses of the render
  useEffect(() => subject.mount(render), [subject, source]);
}

const ignore = (): void => {};

/** Runs when a layout effect does, at some more cost, but React 18 does not warn of it on a server. */
function useHandleEffect(effect: () => void, dependencies: DependencyList): void {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- they are the caller's
  useImperativeHandle(ignore, effect, dependencies);
}

export const isReact18 = (): boolean => version.startsWith('18.');

/** A layout effect with no cleanup, which is safe on the server. */
export const useCommitEffect = /* @__PURE__ */ isReact18() ? useHandleEffect : useLayoutEffect;
