import { type Accessor, getOwner, untrack } from 'solid-js';
import type { Bindable } from 'tickover/internal';
import type { TrackedArguments } from './arguments';
import { isSolid2, UNREAD } from './back-end';
import { addRead, createExternalValue, MIXED } from './external';
import { createTrigger } from './reactivity';

/** One value of an engine, such as `status`. Computations that read it run only when it changes. */
export interface Field<Made, T> {
  get: Accessor<T>;
  /** Runs those computations again if the engine has changed the value. */
  notify(): void;
  /** Does the same for a preview of new arguments. Returns whether that changes the value. */
  notifyOfPreview(preview: Made): boolean;
  /** To be called just before the engine gets the arguments of the last preview. */
  commitPreview(): void;
}

/**
 * The engine's changes and previews each have a signal of their own. A preview can be written in a
 * transition, and Solid 2 would then delay every later write to that signal, ticks included.
 */
export function createField<Made extends Bindable, T>(
  engine: Made,
  read: (from: Made) => T,
  args: TrackedArguments<Made> | undefined,
  suspends: boolean,
): Field<Made, T> {
  const actual = createExternalValue(() => read(engine));
  let [trackPreviews, triggerPreview] = createTrigger();
  /** What computations have read from a preview whose arguments have yet to be applied. */
  let previewed: unknown = UNREAD;

  return {
    get() {
      if (!args) return actual.get();
      const from = args.newest(suspends);
      const value = actual.get();
      const next = from === engine ? value : read(from);
      // The memo that reads the arguments makes the previews, so it must not depend on them.
      if (args.recordSelfRead((preview) => !Object.is(read(preview), next))) return next;
      trackPreviews();
      // Asked only if the values differ, since a memo that asks joins the transition.
      if (!Object.is(value, next) && args.isOutsideTransition()) return value;
      if (getOwner() && (from !== engine || previewed !== UNREAD)) {
        previewed = addRead(previewed, next);
      }
      return next;
    },
    notify() {
      // A control can change only the preview, as `pause()` does before the first delay is applied.
      const from = previewed === UNREAD ? engine : args!.newest();
      if (from !== engine && !Object.is(previewed, (previewed = read(from)))) {
        actual.lastRead = MIXED;
      }
      actual.notify();
    },
    notifyOfPreview(preview) {
      if (actual.lastRead === UNREAD) return false;
      const before = previewed === UNREAD ? actual.lastRead : previewed;
      if (Object.is(before, (previewed = untrack(() => read(preview))))) return false;
      triggerPreview();
      // A memo that read the old signal would join any transition in which it has been written.
      if (isSolid2) [trackPreviews, triggerPreview] = createTrigger();
      return true;
    },
    commitPreview() {
      if (previewed !== UNREAD) actual.lastRead = previewed;
      previewed = UNREAD;
    },
  };
}
