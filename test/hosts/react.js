import { act as reactAct, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import * as hooks from 'tickover/react';

export const name = 'react';

export const act = (work) => reactAct(() => void work());
export const actAsync = (work) => reactAct(async () => void (await work()));

const HOOKS = {
  timeout: hooks.useTimeout,
  interval: hooks.useInterval,
  loop: hooks.useLoop,
  poll: hooks.usePolledAsync,
  debounce: hooks.useDebouncedCallback,
  autosave: hooks.useAutosave,
  deadline: hooks.useDeadline,
  countdown: (_, length, options) => hooks.useCountdown(length, options),
  stopwatch: (_callback, _input, options) => hooks.useStopwatch(options),
};

/** Renders under StrictMode, with a new inline callback and options each time. */
export function mount(kind, callback, input, options) {
  const useKind = HOOKS[kind];
  const { result, rerender, unmount } = renderHook(
    (props) => useKind((...args) => callback(...args), props.input, { ...options, ...props.more }),
    { initialProps: { input }, wrapper: StrictMode },
  );
  return {
    get handle() {
      return result.current;
    },
    read: (field) => result.current[field],
    set: (next, more) => rerender({ input: next, more }),
    unmount,
  };
}

const USE = Object.fromEntries(Object.entries(hooks).map(([key, hook]) => [key.slice(3), hook]));

/**
 * A component under StrictMode. `setUp(use, live)` calls hooks by their names without `use`, with
 * `live(name)` for a prop. `view(result, get)` is what it shows, where `get` unwraps an accessor.
 * `take()` gives what each render showed since it was last called.
 */
export function component(setUp, props = {}, view = (result, get) => get(result)) {
  const shown = [];
  function useScenario(current) {
    const made = setUp(USE, (prop) => current[prop]);
    shown.push(view(made, (value) => value));
    return made;
  }
  const { result, rerender, unmount } = renderHook(useScenario, {
    initialProps: props,
    wrapper: StrictMode,
  });
  return {
    get result() {
      return result.current;
    },
    // StrictMode renders everything twice.
    take: () => shown.splice(0).filter((_, index) => index % 2),
    set: (changes) => rerender((props = { ...props, ...changes })),
    unmount,
  };
}
