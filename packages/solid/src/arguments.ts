/*
 * Reactive arguments are read by a memo and applied by an effect. Other memos, and earlier effects,
 * come in between, so until then the engine answers with a preview of what the arguments give. In
 * a transition that gap is long, and the page on screen goes on with the engine as it is.
 */
import type { Accessor } from 'solid-js';
import { afterRun, type Binding, type Engine, type EngineOptions } from 'tickover';
import { type Accessors, accessorsOf, type Arguments, previewOf } from './accessors';
import { announceApart, defersWrites } from './announce';
import { createFollower } from './follower';
import { isPending, peek } from './peek';
import {
  createCell,
  createMemo,
  createTrigger,
  getOwner,
  runWithOwner,
  untrack,
} from './reactivity';

/** An engine's reactive arguments, as the readers of its values need them. */
export interface Following<Made> extends Pick<Accessors<Made>, 'noteOwnRead'> {
  /**
   * The preview of the newest arguments, or the engine itself if it has them. With `suspends`, it
   * throws to a computation while the first arguments are loading, as their accessors do.
   */
  newest(suspends?: boolean): Made;
  /** Whether the reader is a binding on screen, from which a transition keeps the newest arguments. */
  isBehind(): boolean;
  /** To be called before readers are told that the engine has changed. */
  beforeChange(): void;
  /** Applies them now, even if a loading boundary holds the owner's effects. */
  begin(): void;
}

/** Applies reactive arguments to an engine. `tell` gets each preview, and says if a reader cares. */
export function followArguments<Made extends Engine>(
  binding: Binding<Made>,
  readInput: Accessor<unknown>,
  readOptions: Accessor<EngineOptions>,
  apply: (...args: Arguments) => void,
  tell: (preview: Made) => boolean,
): Following<Made> {
  const { engine } = binding;
  let applied: Arguments | undefined;
  /** The last arguments to be read. A transition keeps the signal's new value from the screen. */
  let proposed: Arguments | undefined;
  const [visible, setVisible] = createCell(proposed);
  /** The last whose flush is over. If they are still not visible, a transition holds them. */
  let flushed: Arguments | undefined;
  /** Held arguments that no reader sees, while a change of the engine reaches the screen. */
  let setAside: Arguments | undefined;
  /** Whether they have been found loading. Any other throw may be from a name not yet declared. */
  let loads = false;

  const accessors = accessorsOf(binding, readInput, readOptions, () => applied, tell);
  const isVisible = (args: Arguments): boolean =>
    runWithOwner(null, () => untrack(visible)) === args;

  function propose(): Arguments {
    const args = (proposed = accessors.resolve());
    setVisible(args);
    afterRun(() => (flushed = args));
    return args;
  }

  const { current, begin } = createFollower(propose, (args) => apply(...(applied = args)));

  /** As `Following` has it, but for `ignored` arguments while a transition holds them. */
  function newest(ignored: Arguments | undefined, suspends?: boolean): Made {
    const found = accessors.found();
    if (found) return found;
    let args = peek(
      () => current()?.[0] ?? accessors.read(),
      (error) => (loads ||= isPending(error)),
    );
    // Even untracked, this read throws to the reader, and has it run again when they come.
    if (!args && suspends && loads && !applied && getOwner()) args = untrack(accessors.read);
    if (!args || args === applied || (args === ignored && !isVisible(args))) return engine;
    return previewOf(binding, args);
  }

  // A change of the engine outdates the preview that a transition has. This memo renews it, and
  // does so within the transition, since it took a new value there.
  const [trackChanges, previewAgain] = createTrigger();
  createMemo(() => {
    trackChanges();
    const args = current()?.[0];
    if (args && args !== applied) untrack(() => tell(previewOf(binding, args)));
    return [args];
  });

  function beforeChange(): void {
    const args = proposed;
    if (!args || args === applied || args === setAside || isVisible(args)) return;
    if (!defersWrites()) return previewAgain();
    // On Solid 2, one memo or effect that looked at them would hold up the change for all readers.
    setAside = args;
    announceApart(() => {
      setAside = undefined;
      previewAgain();
    });
  }

  // What is no field, such as a progress, has the old arguments for the whole of a transition.
  binding.pendingPreview = () => newest(flushed);

  return {
    newest: (suspends) => newest(setAside, suspends),
    isBehind: () => !accessors.found() && untrack(visible) !== proposed,
    noteOwnRead: accessors.noteOwnRead,
    beforeChange,
    begin,
  };
}
