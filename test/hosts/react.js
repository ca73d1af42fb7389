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
