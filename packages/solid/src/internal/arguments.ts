/*
 * A memo reads a primitive's reactive arguments, and an effect applies them to its engine. Other
 * memos and earlier effects run in between, and must already see what the new arguments give. So
 * they read from a preview: a copy of the engine that has those arguments and sets no timer. In a
 * transition the gap can be long, and what is on screen goes on reading the engine itself.
 */
import { type Accessor, getOwner, runWithOwner, untrack } from 'solid-js';
import { afterRun, type Bindable, type Binding } from 'tickover/internal';
import { type ArgumentReader, argumentReader, type Arguments, previewOf } from './argument-reader';
import { createWritableSignal, isNotReady, isSolid2, UNREAD, writeInOwnFlush } from './back-end';
import { follow } from './lifecycle';
import { createMemo, createTrigger, peek } from './reactivity';

/** What an engine's fields need to know of its reactive arguments. */
export interface TrackedArguments<Made> extends Pick<ArgumentReader<Made>, 'recordSelfRead'> {
  /**
   * A preview of the newest arguments, or the engine itself if it has them. With `suspends`, it
   * suspends a computation while the first arguments are loading, as their own accessors do.
   */
  newest(suspends?: boolean): Made;
  /** Whether a transition has newer arguments than the current computation can see. */
  isOutsideTransition(): boolean;
  /** To be called when the engine has changed, before its fields notify. */
  onEngineChange(): void;
  /** Applies the arguments now, even if a loading boundary is delaying the owner's effects. */
  start(): void;
}

/**
 * Calls `apply` with the first arguments and with each change. Before that `onPreview` gets their
 * preview, and returns whether it changes a value that has been read.
 */
export function trackArguments<Made extends Bindable>(
  binding: Binding<Made>,
  readInput: Accessor<unknown>,
  readOptions: Accessor<object>,
  apply: (...args: Arguments) => void,
  onPreview: (preview: Made) => boolean,
): TrackedArguments<Made> {
  const { engine } = binding;
  /** The arguments that the engine has. */
  let applied: Arguments | undefined;
  /** The arguments that were read last, in a transition or not. */
  let latest: Arguments | undefined;
  /** The same in a signal, which gives its old value outside of a transition. */
  const [visible, setVisible] = createWritableSignal(latest);
  /** The last arguments whose flush is over. If they are not visible, they are in a transition. */
  let flushed: Arguments | undefined;
  /** Arguments in a transition, which fields ignore until a change of the engine is on screen. */
  let ignored: Arguments | undefined;
  /** Whether an accessor has suspended. One can also throw for using a name not yet declared. */
  let hasSuspended = false;

  const reader = argumentReader(binding, readInput, readOptions, () => applied, onPreview);
  const isVisible = (args: Arguments): boolean =>
    runWithOwner(null, () => untrack(visible)) === args;

  function readLatest(): Arguments {
    const args = (latest = reader.readUntilStable());
    setVisible(args);
    afterRun(() => (flushed = args));
    return args;
  }

  /** The arguments as a computation sees them, once they are being read. */
  let current!: Accessor<Arguments | undefined>;
  const start = follow(
    readLatest,
    (args) => apply(...(applied = args)),
    (read, started) => {
      current = createMemo(() => (started() ? read() : undefined));
      return () => current() ?? UNREAD;
    },
  ) as () => void;

  /** A preview of the newest arguments, unless they are `except` and still in a transition. */
  function newestExcept(except: Arguments | undefined, suspends?: boolean): Made {
    const self = reader.self();
    if (self) return self;
    let args = peek(
      () => current() ?? reader.read(),
      (error) => (hasSuspended ||= isNotReady(error)),
    );
    // Even an untracked read suspends the computation, and runs it again when the value has loaded.
    if (!args && suspends && hasSuspended && !applied && getOwner()) args = untrack(reader.read);
    if (!args || args === applied || (args === except && !isVisible(args))) return engine;
    return previewOf(binding, args);
  }

  // A change of the engine outdates a transition's preview. This memo makes a new one, and does so
  // inside the transition, which it joined by returning a new array there.
  const [trackEngine, renewPreview] = createTrigger();
  createMemo(() => {
    trackEngine();
    const args = current();
    if (args && args !== applied) untrack(() => onPreview(previewOf(binding, args)));
    return [args];
  });

  function onEngineChange(): void {
    const args = latest;
    if (!args || args === applied || args === ignored || isVisible(args)) return;
    if (!isSolid2) return renewPreview();
    // On Solid 2, a computation that read the preview would pull this change into the transition.
    ignored = args;
    writeInOwnFlush(() => {
      ignored = undefined;
      renewPreview();
    });
  }

  // Values that are not fields, such as `progress()`, keep the old arguments during a transition.
  binding.pendingPreview = () => newestExcept(flushed);

  return {
    newest: (suspends) => newestExcept(ignored, suspends),
    isOutsideTransition: () => !reader.self() && untrack(visible) !== latest,
    recordSelfRead: reader.recordSelfRead,
    onEngineChange,
    start,
  };
}
