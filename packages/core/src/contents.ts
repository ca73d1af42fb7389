/*
 * Reads and compares what keys, values and options hold. Each object is read once, however many
 * others refer to it, so the time that this takes is linear in their size.
 */

/** How many levels down data is read. Getters can make up levels without end. */
export const MAX_DEPTH = 100;

export const isObject = (value: unknown): value is object => !!value && typeof value === 'object';

/** Whether it is no instance of a class, whichever frame or test runner's realm made it. */
export const isPlain = (value: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/** Whether two values are the same, or are lists of the same values. */
export const isSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) ||
  (Array.isArray(a) &&
    Array.isArray(b) &&
    a.length === b.length &&
    a.every((entry, at) => Object.is(entry, b[at])));

/** Whether two objects have the same fields, each of which is equal by `isEqual`. */
export function sameFields<Fields extends object>(
  a: Fields,
  b: Fields,
  isEqual: (a: unknown, b: unknown, name: string) => boolean = Object.is,
): boolean {
  for (const name in a) if (!isEqual(a[name], b[name], name)) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}

/**
 * The parts of `root` and of each object in it, nearest first. An object is left out if `partsOf`
 * gives nothing or throws: React reads them while it renders, where an error would blank the page.
 */
export function contentsOf(
  root: unknown,
  partsOf: (value: object) => unknown[] | undefined,
  onError?: (error: unknown) => void,
): Map<unknown, unknown[]> {
  const contents = new Map<unknown, unknown[]>();
  function read(value: unknown): unknown[] {
    let parts;
    try {
      parts = isObject(value) && !contents.has(value) && partsOf(value);
    } catch (error) {
      onError?.(error);
    }
    if (parts) contents.set(value, parts);
    return parts || [];
  }
  for (let depth = 0, level = [root]; depth <= MAX_DEPTH && level.length; depth++) {
    level = level.flatMap(read);
  }
  return contents;
}

/** `root`, with a copy in the place of each plain object and array. */
export function copyData(root: unknown): unknown {
  const copies = new Map<unknown, Record<string, unknown>>();
  const copyOf = (value: unknown): unknown => copies.get(value) ?? value;
  contentsOf(root, (value) => {
    const copy = Array.isArray(value) ? [...value] : isPlain(value) && { ...value };
    return copy ? (copies.set(value, copy), Object.values(copy)) : undefined;
  });
  for (const copy of copies.values()) for (const name in copy) copy[name] = copyOf(copy[name]);
  return copyOf(root);
}

/** A list that `isSame` for values that hold the same data. */
export function snapshotOf(value: unknown): unknown[] {
  const contents = contentsOf(value, dataOf);
  const places = new Map([...contents.keys()].map((part, place) => [part, place]));
  const entriesOf = (part: unknown): unknown[] =>
    places.has(part) ? [places.get(part), Object.getPrototypeOf(part)] : [-1, part];
  return [[value], ...contents.values()].flatMap((parts) => [
    parts.length,
    ...parts.flatMap(entriesOf),
  ]);
}

/** Nothing for a function or an instance, which may differ in ways that cannot be seen. */
function dataOf(value: object): unknown[] | undefined {
  const prototype = Object.getPrototypeOf(value);
  switch (prototype) {
    case Date.prototype:
      return [+value];
    case Array.prototype:
    case Set.prototype:
    case Map.prototype:
      return [...(value as Iterable<unknown>)];
    case Object.prototype:
    case null:
      // Not hidden fields, such as those of a React element that warn when they are read.
      return Reflect.ownKeys({ ...value }).flatMap((key) => [key, Reflect.get(value, key)]);
  }
  return undefined;
}
