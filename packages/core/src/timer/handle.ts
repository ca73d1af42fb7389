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
  // Bound, they take less memory than closures would.
  const controls = {
    start: engine.start.bind(engine),
    pause: engine.pause.bind(engine),
    resume: engine.resume.bind(engine),
    stop: engine.stop.bind(engine),
    restart: engine.restart.bind(engine),
    subscribe: link(engine.subscribe.bind(engine), engine),
  };
  return disposable(Object.assign(controls, more), controls.stop);
}

/** Makes the handle of `engine`: its controls, its other `methods`, and a getter for each value. */
export function expose<From extends Controlled, Methods, Values>(
  engine: From,
  methods?: Methods,
  values?: Readers<From, Values>,
): Controls & Methods & Values {
  const handle = controlsOf(engine, methods);
  for (const readers of [STATUS, values] as Record<string, (from: From) => unknown>[]) {
    for (const name in readers) Object.defineProperty(handle, name, getterOf(readers[name]!));
  }
  return linkLike(handle, handle.subscribe) as Controls & Methods & Values;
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

/** Leads one method of a handle to its engine. A copy of the handle takes that along. */
export function link<Method extends object>(method: Method, engine: object): Method {
  (method as Members)[ENGINE] = () => engine;
  return method;
}

/** Leads the handle itself there too, since the method may be replaced by a spy. */
export const linkLike = <Handle extends object>(handle: Handle, method: object): Handle =>
  Object.defineProperty(handle, ENGINE, { value: (method as Members)[ENGINE] });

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
