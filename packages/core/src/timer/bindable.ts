/*
 * Whatever takes an input and options, from a function's caller or from each render of a component.
 * A change has two halves:
 * - A fact changes, and `settle` derives the state from it. This has no side effect.
 * - `sync` then acts on that state: it sets timers, calls callbacks and notifies listeners.
 */
import { whenChanged } from '../changes';
import { checkCallback } from '../check';
import { type Clock, type ClockOption, defaultClock } from '../clock/clock';
import { attempt } from '../scheduler/attempt';

export type Callback = (...args: never[]) => unknown;
export type Copy = <Part extends object>(part: Part) => Part;

/**
 * - `'created'`: its component has yet to mount. It counts as running, but does nothing.
 * - `'mounted'`: it acts. One that belongs to no component is always in this phase.
 * - `'unmounted'`: its component is hidden or gone. It is paused, and nothing refers to it.
 */
export type Phase = 'created' | 'mounted' | 'unmounted';

/** All that it knows of the component that it belongs to. `Binding` implements this. */
export interface ComponentLink {
  /** Set from the moment that the component is removed, ahead of the unmount. No callback runs. */
  removed: boolean;
  /** Whether `setDelay` has replaced the component's argument. */
  hasOwnInput: boolean;
  /** What `setOptions` has changed. */
  ownOptions: object | undefined;
  /** What to read values from: a preview, while new arguments have yet to be applied. */
  current(): Bindable;
}

export const NO_OPTIONS = {};

/** For what calls nothing. */
export const noCallback = (): void => {};

export abstract class Bindable<Input = unknown, Options extends ClockOption = ClockOption> {
  readonly clock: Clock;
  callback: Callback;
  options = NO_OPTIONS as Options;
  /** As a delay does, `false` pauses and nullish switches off. */
  input: Input | false = false;
  phase: Phase = 'created';
  binding: ComponentLink | undefined;
  protected listeners: Set<() => void> | undefined;

  /** Has no side effect. Go on with `launch`, or in a component with a `Binding`. */
  constructor(callback: Callback, options: Options = NO_OPTIONS as Options) {
    checkCallback(callback);
    this.callback = callback;
    this.clock = options.clock ?? defaultClock;
  }

  /** Checks an input and takes it. An equal one must change nothing. */
  abstract setInput(input: Input | false): void;
  /** Checks options and takes them. */
  abstract configure(options: Options): void;
  /** Acts on the state, and ends with `notify`. It may call user code, which may change the state. */
  abstract sync(): void;
  /** Its owner is gone for good. */
  abstract dispose(): void;
  /** The values whose changes `subscribe` reports. */
  protected abstract observed(): unknown[];
  /** Derives state from the facts, with no side effect. */
  settle(): void {}
  /** A preview is a shallow copy, so each part that `settle` changes is swapped for a copy here. */
  copyParts?(copy: Copy): void;

  get isMounted(): boolean {
    return this.phase === 'mounted';
  }

  setDelay(input: Input): void {
    this.setInput(input);
    if (this.binding) this.binding.hasOwnInput = true;
    this.sync();
  }

  setOptions(changes: Partial<Options>): void {
    this.configure({ ...this.options, ...changes });
    if (this.binding) this.binding.ownOptions = { ...this.binding.ownOptions, ...changes };
    this.sync();
  }

  subscribe(listener: () => void): () => void {
    return this.watch(whenChanged(() => this.observed(), listener));
  }

  /** Calls `listener` whenever anything may have changed. */
  watch(listener: () => void): () => void {
    const listeners = (this.listeners ??= new Set()).add(listener);
    return () => void listeners.delete(listener);
  }

  /** What to read values from. */
  current(): this {
    return (this.binding?.current() ?? this) as this;
  }

  setPhase(phase: Phase): void {
    this.phase = phase;
    this.sync();
  }

  protected notify(): void {
    this.listeners?.forEach((listener) => attempt(listener, this.clock));
  }
}

/** Starts one that belongs to no component. Invalid arguments throw. */
export function launch<Made extends Bindable>(
  made: Made,
  input: Made['input'],
  options: Made['options'] = NO_OPTIONS,
): Made {
  made.configure(options);
  made.setInput(input);
  made.setPhase('mounted');
  return made;
}
