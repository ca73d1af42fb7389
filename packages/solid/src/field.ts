import type { Accessor } from 'solid-js';
import type { Engine } from 'tickover';
import { defersWrites } from './announce';
import type { Following } from './arguments';
import { createExternal, MIXED, NOTHING, together } from './external';
import { createTrigger, getOwner, untrack } from './reactivity';

/** One of an engine's values. Its readers run again when it changes, and only then. */
export interface Field<Made, T> {
  get: Accessor<T>;
  /** Tells its readers of arguments that are yet to be applied. Returns whether that changes it. */
  preview(from: Made): boolean;
  /** Notes that the arguments of the last preview are being applied. */
  commit(): void;
  /** Tells its readers if the engine has changed it. */
  check(): void;
}

/**
 * Changes of the engine and previews each have a signal of their own. A transition holds the write
 * of a preview, and Solid 2 would hold every later write to that signal with it.
 */
export function createField<Made extends Engine, T>(
  engine: Made,
  read: (from: Made) => T,
  args: Following<Made> | undefined,
  suspends: boolean,
): Field<Made, T> {
  const actual = createExternal(() => read(engine));
  let [trackPreviews, triggerPreview] = createTrigger();
  /** What readers have been given for arguments that are yet to be applied. */
  let previewed: unknown = NOTHING;

  return {
    get() {
      if (!args) return actual.get();
      const from = args.newest(suspends);
      const value = actual.get();
      const next = from === engine ? value : read(from);
      // The memo that makes the previews does not listen to them.
      if (args.noteOwnRead((preview) => !Object.is(read(preview), next))) return next;
      trackPreviews();
      // Only where it matters, since a memo that asks becomes part of the transition.
      if (!Object.is(value, next) && args.isBehind()) return value;
      if (getOwner() && (from !== engine || previewed !== NOTHING)) {
        previewed = together(previewed, next);
      }
      return next;
    },
    preview(from) {
      if (actual.given === NOTHING) return false;
      const before = previewed === NOTHING ? actual.given : previewed;
      if (Object.is(before, (previewed = untrack(() => read(from))))) return false;
      triggerPreview();
      // To read a signal whose write a transition holds would make a memo part of that transition.
      if (defersWrites()) [trackPreviews, triggerPreview] = createTrigger();
      return true;
    },
    commit() {
      if (previewed !== NOTHING) actual.given = previewed;
      previewed = NOTHING;
    },
    check() {
      // A control may change the preview alone, as when it pauses what has yet to start.
      const from = previewed === NOTHING ? engine : args!.newest();
      if (from !== engine && !Object.is(previewed, (previewed = read(from)))) actual.given = MIXED;
      actual.check();
    },
  };
}
