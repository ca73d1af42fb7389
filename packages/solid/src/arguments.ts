/*
 * Reactive arguments are read by a memo and applied by an effect. Other memos, and earlier effects,
 * come in between, so until then the engine answers with a preview of what the arguments give.
 */
import type { Accessor } from 'solid-js';
import { afterRun, type Binding, type Engine, type EngineOptions } from 'tickover';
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

/** An input, and those options that are reactive. */
type Arguments = [input: unknown, changes: EngineOptions];

/** An engine's reactive arguments, as the readers of its values need them. */
export interface Following<Made> {
  /**
   * The preview of the newest arguments, or the engine itself if it has them. With `suspends`, it
   * throws to a computation while the first arguments are loading, as their accessors do.
   */
  newest(suspends?: boolean): Made;
  /** Whether the reader is a binding on screen, from which a transition keeps the newest arguments. */
  isBehind(): boolean;
  /** If the reader is one of the accessors themselves, notes how to tell that its value has changed. */
  noteOwnRead(differsIn: (preview: Made) => boolean): boolean;
  /** To be called before readers are told that the engine has changed. */
  beforeChange(): void;
  begin(): void;
}

/** How often accessors that read their own primitive are read again, to agree with its preview. */
const MOST_PASSES = 3;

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
  /** The last arguments to be previewed, and any that a transition is known to hold. */
  let proposed: Arguments | undefined;
  let held: Arguments | undefined;
  /** Held arguments that no reader sees, while a change of the engine reaches the screen. */
  let setAside: Arguments | undefined;
  const [visible, setVisible] = createCell(proposed);
  let hasLoaded = true;
  /** While the accessors are read: by whom, and what they find, should they read this primitive. */
  let reading: { owner: unknown; finds: () => Made } | undefined;
  let ownReads: ((preview: Made) => boolean)[] = [];
  /** Whether the input is a `null` that undoes itself by way of a memo. */
  let undoesThroughMemo = false;

  const preview = (input: unknown, changes: EngineOptions): Made =>
    binding.preview(input, { ...engine.options, ...changes });

  /** Reads the accessors, which find the primitive as `state`, or else as it is. */
  function read(state?: Made): Arguments {
    const owner = getOwner();
    ownReads = [];
    try {
      reading = { owner, finds: () => state ?? engine };
      const options = readOptions();
      // A schedule that looks at `data` must not find the old key's.
      reading = { owner, finds: () => state ?? (applied ? preview(applied[0], options) : engine) };
      return [readInput(), options];
    } finally {
      reading = undefined;
    }
  }

  const switchesOff = (args: Arguments): boolean => preview(...args).input == null;
  const disagreeWith = (next: Made): boolean =>
    untrack(() => ownReads.some((differsIn) => differsIn(next)));

  /**
   * Switching off forgets the count, say, which an accessor may take as a reason to switch on again,
   * for ever. One that reads through a memo shows that only once the memo has been told.
   */
  function undoesItself(off: Made): boolean {
    if (undoesThroughMemo || (disagreeWith(off) && !switchesOff(read(off)))) return true;
    return (undoesThroughMemo = tell(off) && !switchesOff(read(off)));
  }

  /** Reads the accessors until they agree with their own preview, and tells readers of that. */
  function resolve(): Arguments {
    let args = read();
    let next = preview(...args);
    if (next.input == null && engine.input != null && undoesItself(next)) {
      // Such a `null` counts as `false`, which forgets nothing.
      const kept: Arguments = [false, args[1]];
      tell(preview(...kept));
      // This brings memos up to date, which under a new key may switch it on after all.
      if (switchesOff((args = read()))) return kept;
      next = preview(...args);
    }
    undoesThroughMemo = false;
    for (let pass = 0; pass < MOST_PASSES && disagreeWith(next); pass++) {
      next = preview(...(args = read(next)));
    }
    tell(next);
    return args;
  }

  function propose(): Arguments {
    const args = (proposed = resolve());
    setVisible(args);
    afterRun(() => (held = args));
    return args;
  }

  const { current, begin } = createFollower(propose, (args) => apply(...(applied = args)));

  function newestArguments(suspends?: boolean): Arguments | undefined {
    let failed = false;
    const args = peek(
      () => current()?.[0] ?? read(),
      (error) => (failed = !(hasLoaded &&= !isPending(error))),
    );
    if (failed && suspends && !applied && getOwner()) return untrack(read);
    return args;
  }

  const isHeld = (args: Arguments): boolean => runWithOwner(null, () => untrack(visible)) !== args;

  function newest(hidden: Arguments | undefined, suspends?: boolean): Made {
    if (reading) return reading.finds();
    const args = newestArguments(suspends);
    return !args || args === applied || (args === hidden && isHeld(args))
      ? engine
      : preview(...args);
  }

  // A change of the engine outdates the preview that a transition has, and this memo is part of it.
  const [trackChanges, previewAgain] = createTrigger();
  createMemo(() => {
    trackChanges();
    const args = current()?.[0];
    if (args && args !== applied) untrack(() => tell(preview(...args)));
    return [args];
  });

  function beforeChange(): void {
    const args = proposed;
    if (!args || args === applied || args === setAside || !isHeld(args)) return;
    if (!defersWrites()) return previewAgain();
    setAside = args;
    announceApart(() => {
      setAside = undefined;
      previewAgain();
    });
  }

  // What has no field of its own, such as a progress, waits for a transition to end.
  binding.pendingPreview = () => newest(held);

  return {
    newest: (suspends) => newest(setAside, suspends),
    isBehind: () => !reading && untrack(visible) !== proposed,
    noteOwnRead: (differsIn) => reading?.owner === getOwner() && !!ownReads.push(differsIn),
    beforeChange,
    begin,
  };
}
