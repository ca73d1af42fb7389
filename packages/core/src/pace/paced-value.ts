import type { Pacer } from './pacer';
import type { EqualsOption } from './types';

/** A value that follows another through a debounce or a throttle. */
export class PacedValue<T> {
  shown: T;
  private offered: T;

  constructor(first: T) {
    this.shown = this.offered = first;
  }

  /** Calls `pacer` with `value`, if that is a change. Its callback is to call `show`. */
  offer(value: T, pacer: Pacer, equals: EqualsOption<T>['equals'] = Object.is): void {
    if (pacer.input == null) {
      // Calls are dropped while it is switched off, so the change is offered again afterwards.
      this.offered = this.shown;
    } else if (!equals(this.offered, value)) {
      this.offered = value;
      pacer.paced(value);
    }
  }

  /** Returns whether that is a change. */
  show(value: T, equals: EqualsOption<T>['equals'] = Object.is): boolean {
    if (equals(this.shown, value)) return false;
    this.shown = value;
    return true;
  }
}
