import { children, createComponent, createRenderEffect, untrack } from 'solid-js';
import { TimeProvider } from 'tickover/solid';

/** Calls `create` in a component under a provider with these props, and returns its result. */
export function provide(props, create) {
  let made;
  const Child = () => void (made = create());
  const all = Object.defineProperties(
    {},
    {
      ...Object.getOwnPropertyDescriptors(props),
      children: { get: () => createComponent(Child, {}) },
    },
  );
  const provider = createComponent(TimeProvider, all);
  // Solid 2 keeps children only while something shows them.
  const content = children(() => provider);
  createRenderEffect(content, () => {});
  untrack(content);
  return made;
}
