import * as solid from 'solid-js';
import * as primitives from 'tickover/solid';
import { onTestFinished } from 'vitest';

export const name = 'solid';

export const isSolid2 = 'flush' in solid;

export function act(work) {
  work();
  solid.flush?.();
}

export async function actAsync(work) {
  await work();
  solid.flush?.();
}

/** Runs `create` in a root that ends with the test. Returns its result and the root's dispose. */
export function inRoot(create) {
  let made;
  act(() => solid.createRoot((dispose) => (made = [create(), dispose])));
  onTestFinished(made[1]);
  return made;
}

/** A signal whose writes have taken effect when they return, and that can hold a function. */
export function signal(value) {
  const [get, set] = solid.createSignal([value], { ownedWrite: true });
  return [() => get()[0], (next) => act(() => set([next]))];
}

/** The values that an effect sees of `read`, in order. */
export function observe(read) {
  const seen = [];
  const note = (value) => void seen.push(value);
  inRoot(() => {
    if (isSolid2)
      solid.createEffect(
        () => [read()],
        ([value]) => note(value),
      );
    else solid.createEffect(() => note(read()));
  });
  return seen;
}

const PRIMITIVES = {
  timeout: primitives.createTimeout,
  interval: primitives.createInterval,
  loop: primitives.createLoop,
  poll: primitives.createPolledAsync,
  debounce: primitives.createDebouncedCallback,
  autosave: primitives.createAutosave,
  deadline: primitives.createDeadline,
  countdown: (_, length, options) => primitives.createCountdown(length, options),
  stopwatch: (_callback, _input, options) => primitives.createStopwatch(options),
};

export function mount(kind, callback, input, options) {
  const [props, setProps] = signal({ input, key: options?.key });
  const source = () => props().input;
  const key = () => props().key;
  const [handle, unmount] = inRoot(() => PRIMITIVES[kind](callback, source, { ...options, key }));

  // Values are read through effects, so that one that is right but not reactive fails.
  const observed = {};
  for (const field of ['status', 'count']) observed[field] = observe(() => handle[field]);
  const values = { countdown: ['remaining'], stopwatch: ['elapsed'] }[kind] ?? [];
  if (kind === 'poll')
    values.push('data', 'error', 'isFetching', 'failures', 'updatedAt', 'nextAt');
  if (kind === 'autosave') values.push('state', 'error', 'savedAt', 'unsaved');
  for (const field of values) observed[field] = observe(handle[field]);

  return {
    handle,
    read: (field) => observed[field].at(-1),
    set: (next, more) => setProps({ input: next, key: options?.key, ...more }),
    unmount,
  };
}

const CREATE = Object.fromEntries(
  Object.entries(primitives).map(([key, primitive]) => [key.replace('create', ''), primitive]),
);

/** As React's, with accessors for props, and with the runs of an effect for renders. */
export function component(setUp, props = {}, view = (result, get) => get(result)) {
  const [current, setProps] = signal(props);
  const [result, unmount] = inRoot(() => setUp(CREATE, (prop) => () => current()[prop]));
  const shown = observe(() =>
    view(result, (value) => (typeof value === 'function' ? value() : value)),
  );
  return {
    result,
    take: () => shown.splice(0),
    set: (changes) => setProps((props = { ...props, ...changes })),
    unmount,
  };
}
