/*
 * Users hold a handle, never an engine: a plain object whose members are all its own, so that it
 * can be spread, spied on and kept in a store. Its getters are shared between all handles, which
 * halves the memory of a timer and the time to make one.
 */
import type { Controls, Disposes } from './types';

/** Leads from a handle to its engine. It holds a function, since a store would wrap an object. */
const ENGINE = /* @__PURE__ */ Symbol('tickover');

type Members = Record<string | symbol, () => unknown>;

const getters: Record<string, PropertyDescriptor> = {};

/**
 * Makes the handle of `engine`: the controls, and besides them its `values` as getters, its
 * `actions`, and its `measures`, which like values answer for the render under way.
 */
export function expose<Handle extends Controls>(
  engine: { current(): object },
  values: (keyof Handle & string)[] = [],
  actions: (keyof Handle & string)[] = [],
  measures: (keyof Handle & string)[] = [],
): Handle {
  const handle = {} as Members;
  for (const name of ['status', 'label', ...values]) {
    Object.defineProperty(handle, name, (getters[name] ??= getterOf(name)));
  }
  for (const name of ['start', 'pause', 'resume', 'stop', 'restart', 'subscribe', ...actions]) {
    handle[name] = (engine as unknown as Members)[name]!.bind(engine);
  }
  for (const name of measures) handle[name] = measure.bind(engine, name);
  return link(disposable(handle, handle.stop!), handle.subscribe!, engine) as unknown as Handle;
}

/** Bound, it takes less memory than a closure would. */
function measure(this: { current(): object }, name: string): unknown {
  return (this.current() as Members)[name]!();
}

const getterOf = (name: string): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get(this: object) {
    return engineOf<{ current(): Members }>(this)!.current()[name];
  },
});

/** Leads `handle` to its engine. So does one of its methods, which a copy takes along. */
export function link<Handle extends object>(
  handle: Handle,
  method: object,
  engine: object,
): Handle {
  const value = ((method as Members)[ENGINE] = () => engine);
  return Object.defineProperty(handle, ENGINE, { value });
}

/** The engine behind a handle, or behind the method that was linked with it. */
export const engineOf = <Engine>(held: object | undefined): Engine | undefined =>
  (held as Members | undefined)?.[ENGINE]?.() as Engine | undefined;

/** Adds `Symbol.dispose`, where the host has it. */
export function disposable<Target extends object>(
  target: Target,
  dispose: () => void,
): Target & Disposes {
  if (Symbol.dispose) (target as Members)[Symbol.dispose] = dispose;
  return target as Target & Disposes;
}

/** The engine behind a handle, or behind a copy of one, such as a React result. */
export const engineBehind = <Found>(handle: { subscribe: object }): Found | undefined =>
  engineOf(handle) ?? engineOf(handle?.subscribe);
