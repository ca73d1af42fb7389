import type { Accessor } from 'solid-js';
import type { Binding, Engine, EngineOptions } from 'tickover';
import { getOwner, untrack } from './reactivity';

/** An input, and those options that are reactive. */
export type Arguments = [input: unknown, changes: EngineOptions];

export const previewOf = <Made extends Engine>(
  binding: Binding<Made>,
  [input, changes]: Arguments,
): Made => binding.preview(input, { ...binding.engine.options, ...changes });

/** The accessors of a primitive's arguments, which may read that very primitive. */
export interface Accessors<Made> {
  /** Reads them once. */
  read(): Arguments;
  /** Reads them until they agree with their own preview, and tells readers of that. */
  resolve(): Arguments;
  /** While they are being read: the primitive as they are to find it. */
  found(): Made | undefined;
  /** Whether the reader is the one that reads them. If so, it notes how to tell a change. */
  noteOwnRead(differsIn: (preview: Made) => boolean): boolean;
}

/** How often they are read again, so that one which contradicts itself cannot freeze the tab. */
const MOST_PASSES = 3;

/** `tell` gets each preview, and says whether it changes anything that has been read. */
export function accessorsOf<Made extends Engine>(
  binding: Binding<Made>,
  readInput: Accessor<unknown>,
  readOptions: Accessor<EngineOptions>,
  applied: () => Arguments | undefined,
  tell: (preview: Made) => boolean,
): Accessors<Made> {
  const { engine } = binding;
  let reading: { owner: unknown; finds: () => Made } | undefined;
  let ownReads: ((preview: Made) => boolean)[] = [];
  /** Whether the input is a `null` that undoes itself by way of a memo. */
  let undoesThroughMemo = false;

  const preview = (...args: Arguments): Made => previewOf(binding, args);

  function underOptions(options: EngineOptions): Made {
    const args = applied();
    return args ? preview(args[0], options) : engine;
  }

  /** They find the primitive as `state`, or else as it is. */
  function read(state?: Made): Arguments {
    const owner = getOwner();
    ownReads = [];
    try {
      reading = { owner, finds: () => state ?? engine };
      const options = readOptions();
      // A schedule that looks at `data` must not find the old key's.
      reading = { owner, finds: () => state ?? underOptions(options) };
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

  return {
    read,
    resolve,
    found: () => reading?.finds(),
    noteOwnRead: (differsIn) => reading?.owner === getOwner() && !!ownReads.push(differsIn),
  };
}
