import {
  afterRun,
  asShown,
  Binding,
  type Callback,
  type Engine,
  type EngineOptions,
} from 'tickover';

/** A render's arguments. Renders whose arguments are equal share one such object. */
export interface Arguments {
  readonly input: unknown;
  readonly options: EngineOptions | undefined;
}

/** Takes a hook's arguments through React's phases: a preview in the render, and then the commit. */
export class HookBinding<Made extends Engine> extends Binding<Made> {
  #committed: Arguments;
  #applied: Arguments | undefined;
  /** Those of the last commit, whose handlers may be newer than in `#committed`. */
  #options: EngineOptions | undefined;

  constructor(engine: Made, input: unknown, options: EngineOptions | undefined) {
    super(engine);
    this.#committed = { input, options };
    this.#options = options;
    this.receive(input, options);
  }

  /** In the render: has the engine answer as it will with these arguments, with no side effect. */
  render(input: unknown, options: EngineOptions | undefined, hydrating?: boolean): Arguments;
  render(input: unknown, options: EngineOptions | undefined): Arguments {
    const before = this.#committed;
    // What `setOptions` has changed gives way to any new object of options.
    const isEqual =
      Object.is(input, before.input) &&
      (options === this.#options || (!this.ownOptions && sameOptions(options, before.options)));
    const args = isEqual ? before : { input, options };
    this.#showPreview(args);
    return args;
  }

  /** In the insertion effect: takes the arguments, and calls no user code. Returns the cleanup. */
  commit(args: Arguments, options: EngineOptions | undefined, callback?: Callback): () => void {
    this.pendingPreview = undefined;
    this.removed = false;
    if (callback) this.engine.callback = callback;
    if (args !== this.#committed) this.receive((this.#committed = args).input, options);
    else if (options !== this.#options) this.replaceHandlers(options!);
    this.#options = options;
    return this.#remove;
  }

  /** In the layout effect: acts on new arguments, unless the mount is about to. */
  layout(args: Arguments): void {
    if (!this.engine.isMounted) this.#showPreview(args);
    else if (args !== this.#applied) this.mount();
  }

  mount(): void {
    this.pendingPreview = undefined;
    this.#applied = this.#committed;
    this.apply();
  }

  unmount(): void {
    this.engine.setPhase('unmounted');
  }

  readonly #remove = (): void => void (this.removed = true);

  /** It lasts until the end of this run of code at most, since a render may never be committed. */
  #showPreview(args: Arguments): void {
    this.pendingPreview = undefined;
    if (args === this.#committed && this.engine.phase !== 'unmounted') return;
    this.pendingPreview = () => asShown(this.preview(args.input, args.options));
    afterRun(() => (this.pendingPreview = undefined));
  }
}

/** Whether they are equal one level deep, but for which function each handler is. */
function sameOptions(a: object | undefined, b: object | undefined): boolean {
  if (!a || !b) return false;
  for (const name in a) if (!sameOption(name, a[name as never], b[name as never])) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}

function sameOption(name: string, a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function') return typeof b === 'function' && name.startsWith('on');
  return (
    Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((it, i) => it === b[i])
  );
}
