/*
 * A value that is written inline, such as `{ q }`, is a new object in every render. If each counted
 * as a change, the render that shows one would bring the next, for ever.
 */
import { isSame, snapshotOf } from 'tickover/internal';

/** After this many copies in a row, it is plain that renders make them. */
const MANY = 3;

/** Tells the copies that renders make of a value from the changes of that value. */
export class InlineValue<T> {
  /** The value of the last render that brought a change. */
  changed: T;
  /** Whether the last update's render brought another object, which is not known to be a copy. */
  mayLoop = false;
  #last: T;
  /** What `#last` held when it was new. A form library may have changed its parts in place since. */
  #snapshot: unknown[] | undefined;
  #copies = 0;

  constructor(first: T) {
    this.changed = this.#last = first;
  }

  /**
   * Notes the value of a committed render, whether that `updates` the result, and `shows` this
   * value.
   */
  note(value: T, updates: boolean, shows: boolean): void {
    const isNew = !Object.is(value, this.#last);
    const before = (this.#snapshot ??= snapshotOf(this.#last));
    const after = isNew ? snapshotOf(value) : before;
    const isCopy = isNew && isSame(after, before);
    this.#last = value;
    this.#snapshot = after;
    // An object that outlasts a render is not inline, and counts by its identity.
    if (!isNew) this.#copies = 0;
    else if (isCopy) this.#copies += updates ? MANY : 1;
    if (updates) this.mayLoop = isNew && !isCopy && Object(value) === value;
    if (!shows && !(isCopy && this.#copies >= MANY)) this.changed = value;
  }
}
