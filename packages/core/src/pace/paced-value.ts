import { DEVELOPMENT } from '../development';
import type { Burst } from './burst';
import type { EqualsOption } from './types';

/** A value that follows another through a debounce or a throttle. */
export class PacedValue<T> {
  shown: T;
  #offered: T;
  #equals: (previous: T, next: T) => boolean = Object.is;

  constructor(first: T) {
    this.shown = this.#offered = first;
  }

  /** Passes `value` to `burst`, if that is a change. Its callback is to call `show`. */
  offer(value: T, burst: Burst): void {
    // Read from the burst, which has checked its options.
    this.#equals = (burst.options as EqualsOption<T>).equals ?? Object.is;
    if (burst.input == null) {
      // Calls are dropped while it is switched off, so the change is offered again afterwards.
      this.#offered = this.shown;
      if (DEVELOPMENT && !this.#equals(this.shown, value)) burst.warnIfNoDelay();
    } else if (!this.#equals(this.#offered, value)) {
      this.#offered = value;
      burst.paced(value);
    }
  }

  /** Makes `value` the one that is shown. Returns whether that is a change. */
  show(value: T): boolean {
    if (this.#equals(this.shown, value)) return false;
    this.shown = value;
    return true;
  }
}
