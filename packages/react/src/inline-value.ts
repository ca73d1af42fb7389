/*
 * A value that is written inline, such as `{ q }`, is a new object in every render. If each counted
 * as a change, the render that shows one would bring the next, for ever.
 */

/** After this many copies in a row, it is plain that renders make them. */
const MANY = 3;
/** The deepest data that is compared. It also ends the comparison of circular data. */
const DEPTH = 10;

/** Tells the copies that renders make of a value from the changes of that value. */
export class InlineValue<T> {
  /** The value of the last render that brought a change. */
  changed: T;
  /** Whether the last update's render brought another object, which is not known to be a copy. */
  mayLoop = false;
  #last: T;
  #copies = 0;

  constructor(first: T) {
    this.changed = this.#last = first;
  }

  /** Notes the value of a committed render, whether that `updates` the result, and `shows` this value. */
  note(value: T, updates: boolean, shows: boolean): void {
    const isNew = !Object.is(value, this.#last);
    const isCopy = isNew && sameData(value, this.#last, DEPTH);
    this.#last = value;
    // An object that outlasts a render is not inline, and counts by its identity.
    if (!isNew) this.#copies = 0;
    else if (isCopy) this.#copies += updates ? MANY : 1;
    if (updates) this.mayLoop = isNew && !isCopy && Object(value) === value;
    if (!shows && !(isCopy && this.#copies >= MANY)) this.changed = value;
  }
}

function sameData(a: unknown, b: unknown, depth: number): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !a || !b || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  if (!left || left.length !== right?.length) return false;
  return left.every((part, index) => sameData(part, right[index], depth - 1));
}

/** Nothing for a function or an instance, which may differ in ways that cannot be seen. */
function partsOf(value: object): unknown[] | undefined {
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
      return Reflect.ownKeys(value).flatMap((key) => [key, Reflect.get(value, key)]);
  }
  return undefined;
}
