import { toCode } from '../check';
import { isObject, isSame } from '../contents';
import { logIfNew } from '../log';
import { type Bindable, type ComponentLink, NO_OPTIONS } from '../timer/bindable';
import type { Engine } from '../timer/engine';
import type { KeyOption, SetupOptions } from '../timer/types';
import { copyOf, shallowCopy } from './preview';

/** What some engines add for the sake of their binding. */
interface Hooks {
  /** Whether a new `key` option starts it over. */
  takesKey?: boolean;
  /** What stays the same while an inline input is made anew for each render. */
  identify?(input: unknown): unknown;
  /** Called when the component's input is another one, and has been taken. */
  onNewInput?(): void;
}

/**
 * Gives an engine the arguments of a component. Unlike a function's they come again with every
 * render, and an invalid one must not throw: it pauses the engine, and is logged once.
 */
export class Binding<Made extends Bindable> implements ComponentLink {
  readonly engine: Made & Hooks;
  removed = false;
  hasOwnInput = false;
  ownOptions: object | undefined;
  /** Set by an adapter: the preview for arguments that it has yet to apply. */
  pendingPreview: (() => Made) | undefined;

  private identity: unknown;
  private key: unknown;
  /** What is wrong with the arguments. */
  protected fault: unknown;
  #logged: string | undefined;

  /** Has no side effect. */
  constructor(engine: Made) {
    this.engine = engine;
    engine.binding = this;
  }

  /**
   * Takes arguments, short of acting on them. What `setDelay` changed lasts until the input is
   * another one, and what `setOptions` changed until the options give it.
   */
  receive(input: unknown, options: Made['options'] = NO_OPTIONS): void {
    const { engine, ownOptions, identity } = this;
    try {
      engine.configure(ownOptions ? { ...ownOptions, ...options } : options);
      if (this.hasNewKey(options as KeyOption)) this.takeKey(options);
      this.identity = engine.identify ? engine.identify(input) : input;
      this.hasOwnInput &&= isSame(this.identity, identity);
      if (!this.hasOwnInput) engine.setInput(input);
      this.fault = undefined;
    } catch (error) {
      this.fault = error;
      this.hasOwnInput = false;
      engine.setInput(false);
    }
    engine.settle();
    if (!isSame(this.identity, identity)) engine.onNewInput?.();
  }

  /** What the engine would be with these arguments: a copy to read, which must never be synced. */
  preview(input: unknown, options?: Made['options']): Made {
    const copy = shallowCopy<Binding<Made>>(this, { engine: copyOf(this.engine) });
    copy.receive(input, options);
    return copy.engine;
  }

  /** Whether these options have a key that starts the engine over. */
  hasNewKey({ key }: KeyOption = NO_OPTIONS): boolean {
    return key !== this.key && !!this.engine.takesKey && !isSame(partsOf(key), partsOf(this.key));
  }

  current(): Made {
    return this.pendingPreview?.() ?? this.engine;
  }

  /** Acts on the arguments that it has received, mounting the engine if need be. */
  apply(): void {
    this.#logged = logIfNew(this.fault, this.#logged);
    this.engine.setPhase('mounted');
  }

  /** Ahead of the input, so that a delay which comes with a new key applies whole. */
  private takeKey({ key, autoStart }: SetupOptions & KeyOption): void {
    const engine = this.engine as Bindable as Engine;
    this.key = Array.isArray(key) ? [...key] : key;
    if (engine.phase === 'created') return;
    engine.reset();
    if (engine.control === 'finished') engine.control = autoStart === false ? 'stopped' : 'running';
  }
}

/** An object is no key, but an inline one must not start the timer over in every render. */
const partsOf = (key: unknown): unknown[] =>
  [key].flat().map((part) => (isObject(part) ? toCode(part) : part));
