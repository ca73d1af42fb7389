/*
 * Reads what keys and values hold. Each object is read once, however many others refer to it, so
 * the time that this takes is linear in their size.
 */

/** How many levels down data is read. Getters can make up levels without end. */
export const MAX_DEPTH = 100;

export const isObject = (value: unknown): value is object => !!value && typeof value === 'object';

/** Whether it is no instance of a class, whichever frame or test runner's realm made it. */
export const isPlain = (value: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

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
