/*
 * The three ways to use one build of the package. `mount(kind, callback, input, options)` gives:
 * - `handle`: what the package returned, as of now;
 * - `shown()`: the kind's values, as the user was last told them;
 * - `set(input)`, `setOptions(changes)` and `unmount()`.
 * `act(work)` does `work`, and lets promises settle and the framework catch up.
 */
import { act as reactAct, createElement } from 'react';
import { createRoot as createReactRoot } from 'react-dom/client';
import { createEffect, createRoot, createSignal } from 'solid-js';
import * as functions from 'tickover';
import * as hooks from 'tickover/react';
import * as primitives from 'tickover/solid';

export { deadline } from 'tickover';
export { manualClock } from 'tickover/testing';

const valuesOf = (handle, names) =>
  Object.fromEntries(
    names.map((name) => [name, typeof handle[name] === 'function' ? handle[name]() : handle[name]]),
  );

async function settle(work) {
  work();
  for (let turn = 0; turn < 20; turn++) await Promise.resolve();
}

export const core = {
  act: settle,
  mount(kind, callback, input, options) {
    const handle = functions[kind.name](...kind.args(callback, input), options);
    let shown;
    const show = () => (shown = valuesOf(handle, kind.shown));
    show();
    handle.subscribe?.(show);
    return {
      handle,
      shown: () => shown,
      // The limit of `idle` cannot change.
      set: handle.setDelay ?? handle.setLength ?? handle.setUntil ?? (() => {}),
      setOptions: handle.setOptions,
      unmount: handle.stop ?? handle.cancel,
    };
  },
};

export const react = {
  act: (work) => reactAct(() => settle(work)),
  mount(kind, callback, input, options) {
    const useKind = hooks[`use${kind.hook}`];
    const root = createReactRoot(document.createElement('div'));
    let handle, shown;
    function Program() {
      handle = useKind(...kind.args((...args) => callback(...args), input), { ...options });
      shown = valuesOf(handle, kind.rendered ?? kind.shown);
      return null;
    }
    const render = () => root.render(createElement(Program));
    render();
    return {
      get handle() {
        return handle;
      },
      shown: () => shown,
      set: (next) => ((input = next), render()),
      setOptions: (changes) => ((options = { ...options, ...changes }), render()),
      unmount: () => root.unmount(),
    };
  },
};

export const solid = {
  act: settle,
  mount: (kind, callback, first, options) =>
    createRoot((unmount) => {
      const [input, setInput] = createSignal(first);
      const handle = primitives[`create${kind.hook}`](...kind.args(callback, input), options);
      let shown;
      createEffect(() => (shown = valuesOf(handle, kind.shown)));
      return {
        handle,
        shown: () => shown,
        set: (next) => setInput(() => next),
        setOptions: handle.setOptions,
        unmount,
      };
    }),
};
