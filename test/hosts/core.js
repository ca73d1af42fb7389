/*
 * A host runs the shared scenarios on one package. `mount(kind, callback, input, options)` gives:
 * - `handle`: what the package returned, as of now;
 * - `read(name)`: one of its values, be that a field or a function;
 * - `set(input)` and `unmount()`.
 * The frameworks also have `component`, for scenarios that only they share.
 * `act(work)` does `work`, then lets the framework catch up.
 */
import * as core from 'tickover';
import { onTestFinished } from 'vitest';

export const name = 'core';

export const act = (work) => void work();
export const actAsync = (work) => work();

export function mount(kind, callback, input, options) {
  const args = { countdown: [input], stopwatch: [] }[kind] ?? [callback, input];
  const handle = core[kind](...args, options);
  const unmount = handle.stop ?? handle[Symbol.dispose] ?? handle.cancel;
  onTestFinished(unmount);
  return {
    handle,
    read: (field) => (typeof handle[field] === 'function' ? handle[field]() : handle[field]),
    set(next, more) {
      if (kind === 'autosave' && more) handle.setOptions(more);
      (handle.setDelay ?? handle.setLength ?? handle.setUntil)(next);
    },
    unmount,
  };
}

/** Core has no components. */
export const component = undefined;
