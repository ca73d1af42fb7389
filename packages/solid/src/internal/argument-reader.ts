/*
 * An argument's accessor may read the primitive that it is given to, as in
 * `const timer = createInterval(tick, () => (timer.count < 3 ? 1000 : null))`. The arguments then
 * depend on their own result, so they are read again until the two agree.
 */
import { type Accessor, getOwner, untrack } from 'solid-js';
import type { Bindable, Binding } from 'tickover/internal';

/** A primitive's input, such as a delay, and those of its options that are reactive. */
export type Arguments = [input: unknown, changes: object];

/** A copy of the engine, only to be read, as it would be with these arguments. */
export const previewOf = <Made extends Bindable>(
  binding: Binding<Made>,
  [input, changes]: Arguments,
): Made => binding.preview(input, { ...binding.engine.options, ...changes });

export interface ArgumentReader<Made> {
  /** Calls the accessors once. */
  read(): Arguments;
  /** Calls them until they agree with their own preview, and passes that to `onPreview`. */
  readUntilStable(): Arguments;
  /** Only while they are being called: the engine or preview that their own primitive reads from. */
  self(): Made | undefined;
  /**
   * Returns whether the caller is one of the accessors. If so, `differsIn` is kept, to test whether
   * a preview changes the value that it read.
   */
  recordSelfRead(differsIn: (preview: Made) => boolean): boolean;
}

/** Keeps an accessor that contradicts itself from freezing the tab. */
const MAX_REREADS = 3;

/** `onPreview` returns whether the preview changes a value that a computation has read. */
export function argumentReader<Made extends Bindable>(
  binding: Binding<Made>,
  readInput: Accessor<unknown>,
  readOptions: Accessor<object>,
  applied: () => Arguments | undefined,
  onPreview: (preview: Made) => boolean,
): ArgumentReader<Made> {
  const { engine } = binding;
  let reading: { owner: unknown; self: () => Made } | undefined;
  let selfReads: ((preview: Made) => boolean)[] = [];
  /** Whether a memo between the primitive and its accessor has shown that `null` undoes itself. */
  let undoesThroughMemo = false;

  const preview = (args: Arguments): Made => previewOf(binding, args);
  const switchesOff = (args: Arguments): boolean => preview(args).input == null;
  const changesSelfReads = (next: Made): boolean =>
    untrack(() => selfReads.some((differsIn) => differsIn(next)));

  function withOptions(options: object): Made {
    const args = applied();
    return args ? preview([args[0], options]) : engine;
  }

  /** The accessors read their own primitive from `self`, or by default from the engine. */
  function read(self?: Made): Arguments {
    const owner = getOwner();
    selfReads = [];
    try {
      reading = { owner, self: () => self ?? engine };
      const options = readOptions();
      // A poll's schedule that reads `data()` must not get the data of the previous key.
      reading = { owner, self: () => self ?? withOptions(options) };
      return [readInput(), options];
    } finally {
      reading = undefined;
    }
  }

  /**
   * A `null` input resets values such as `count`, which may make the accessor give a delay again,
   * in an endless loop. If it reads them through a memo, that shows only after `onPreview`.
   */
  function undoesItself(off: Made): boolean {
    if (undoesThroughMemo || (changesSelfReads(off) && !switchesOff(read(off)))) return true;
    return (undoesThroughMemo = onPreview(off) && !switchesOff(read(off)));
  }

  function readUntilStable(): Arguments {
    let args = read();
    let next = preview(args);
    if (next.input == null && engine.input != null && undoesItself(next)) {
      // Such a `null` is taken as `false`, which resets nothing.
      const paused: Arguments = [false, args[1]];
      onPreview(preview(paused));
      // Reading again updates the memos, which under a new key may give a delay after all.
      if (switchesOff((args = read()))) return paused;
      next = preview(args);
    }
    undoesThroughMemo = false;
    for (let rereads = 0; rereads < MAX_REREADS && changesSelfReads(next); rereads++) {
      next = preview((args = read(next)));
    }
    onPreview(next);
    return args;
  }

  return {
    read,
    readUntilStable,
    self: () => reading?.self(),
    recordSelfRead: (differsIn) => reading?.owner === getOwner() && !!selfReads.push(differsIn),
  };
}
