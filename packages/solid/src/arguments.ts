import type { Accessor } from 'solid-js';
import type { Engine, EngineOptions } from 'tickover';
import { peek } from './peek';
import { createMemo, createStarted, untrack, watch } from './reactivity';

/** An input, and those options that are reactive. */
type Arguments = [input: unknown, changes: EngineOptions];

/**
 * Applies reactive arguments to `engine` with the effects. Memos and earlier effects come sooner, so
 * until then the engine answers with a preview, which is handed to `onPreview` too.
 */
export function followArguments<Made extends Engine>(
  engine: Made,
  readInput: Accessor<unknown>,
  readOptions: Accessor<EngineOptions>,
  apply: (...args: Arguments) => void,
  onPreview: (preview: Made) => void,
): void {
  let applied: Arguments | undefined;
  /** While the accessors are read: what they find, should they read this very primitive. */
  let inward: (() => Made) | undefined;

  const preview = (input: unknown, changes: EngineOptions): Made =>
    engine.preview(input, { ...engine.options, ...changes });

  function read(): Arguments {
    try {
      inward = () => engine;
      const options = readOptions();
      // A schedule that looks at `data` must not find the old key's.
      inward = () => (applied ? preview(applied[0], options) : engine);
      return [readInput(), options];
    } finally {
      inward = undefined;
    }
  }

  // An accessor may name what is declared after this call, so it is not read ahead of need.
  const started = createStarted();
  const current = createMemo(() => {
    const args = started() ? read() : undefined;
    if (args) untrack(() => onPreview(preview(...args)));
    return args;
  });
  watch(current, (args) => args && apply(...(applied = args)));

  engine.draft = () => {
    if (inward) return inward();
    const args = peek(() => current() ?? read());
    return !args || args === applied ? engine : preview(...args);
  };
}
