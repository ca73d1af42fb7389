import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { type Component, createComponent } from 'solid-js';
import { createStore } from 'solid-js/store';
import { render } from 'solid-js/web';

interface IslandProps<Props extends object> {
  component: Component<Props>;
  props: Props;
}

/** Runs a Solid component in a Solid root of its own, with `props` as reactive props. */
export function SolidIsland<Props extends object>({
  component,
  props,
}: IslandProps<Props>): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [[store, setStore]] = useState(() => createStore({ ...props }));

  useLayoutEffect(() => setStore(props), [setStore, props]);
  // The same kind of effect that starts React's timers, so that twins start together.
  useEffect(
    () => render(() => createComponent(component, store), host.current!),
    [component, store],
  );

  return <div ref={host} className="island" />;
}
