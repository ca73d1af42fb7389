/*
 * Users hold a handle, never an engine: a plain object whose members are all its own, so that it
 * can be spread, spied on and kept in a store. Its getters are shared between all handles, which
 * halves the memory of a timer and the time to make one.
 */
import { sharedBy } from '../shared-by';
import type { Controls, Disposes, ReportOptions } from './types';

/** Leads from a handle to its engine. It holds a function, since a store would wrap an object. */
const ENGINE = /* @__PURE__ */ Symbol('tickover');

type Members = Record<symbol, () => unknown>;
type Status = Pick<Controls, 'status' | 'label'>;
export type ControlMethods = Omit<Controls, keyof Status>;

/** An engine, as its handle sees it. */
interface Controlled extends Omit<ControlMethods, keyof Disposes> {
  readonly status: Controls['status'];
  readonly options: ReportOptions;
  current(): this;
}

/** How each of a handle's values is read from its engine. */
export type Readers<From, Values> = { [Name in keyof Values]: (from: From) => Values[Name] };

const STATUS: Readers<Controlled, Status> = {
  status: (it) => it.status,
  label: (it) => it.options.label,
};

export const COUNT = { count: (it: { count: number }): number => it.count };

const getters = /* @__PURE__ */ new WeakMap<object, PropertyDescriptor>();

/** The methods that every handle and result has, with `more` of its own. */
export function controlsOf<More>(engine: Controlled, more?: More): ControlMethods & More {
  const controls = {
    start: () => engine.start(),
    pause: () => engine.pause(),
    resume: () => engine.resume(),
    stop: () => engine.stop(),
    restart: () => engine.restart(),
    subscribe: link((listener: () => void) => engine.subscribe(listener), engine),
  };
  return disposable(Object.assign(controls, more), controls.stop);
}

/** Makes the handle of `engine`: its controls, its other `methods`, and a getter for each value. */
export function expose<From extends Controlled, Methods, Values>(
  engine: From,
  methods?: Methods,
  values?: Readers<From, Values>,
): Controls & Methods & Values {
  const handle = link(controlsOf(engine, methods), engine);
  const readers = { ...STATUS, ...values } as Record<string, (from: From) => unknown>;
  for (const name in readers) Object.defineProperty(handle, name, getterOf(readers[name]!));
  return handle as Controls & Methods & Values;
}

/** What the getters of a handle with these `values` give at this moment. */
export function valuesOf<From extends Controlled, Values>(
  engine: From,
  values: Readers<From, Values>,
): Status & Values {
  const read = { status: engine.status, label: engine.options.label } as Status & Values;
  for (const name in values) (read as Values)[name] = values[name](engine);
  return read;
}

/** It answers for the render under way. */
const getterOf = <From extends Controlled>(read: (from: From) => unknown): PropertyDescriptor =>
  sharedBy(read, getters, () => ({
    enumerable: true,
    configurable: true,
    get(this: object) {
      return read(engineOf<From>(this)!.current());
    },
  }));

/** Leads `held` to its engine. A handle has one method linked too, which a copy of it takes along. */
export const link = <Held extends object>(held: Held, engine: object): Held =>
  Object.defineProperty(held, ENGINE, { value: () => engine });

/** The engine that `held` is linked to. */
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
