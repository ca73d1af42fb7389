import {
  afterRun,
  asShown,
  type Bindable,
  Binding,
  type Callback,
  isSame,
  sameFields,
} from 'tickover/internal';
import type { Lifecycle, Render } from './use-lifecycle';

type Options = Bindable['options'] | undefined;

/** A render's arguments. Renders whose arguments are equal share one such object. */
interface Arguments {
  readonly input: unknown;
  readonly options: Options;
}

/** The arguments of a render, and its handlers, which may be newer than those in `args`. */
export interface ArgumentsRender extends Render {
  readonly args: Arguments;
  readonly options: Options;
  readonly callback: Callback | undefined;
}

/** Takes a hook's arguments through React's phases: a preview in the render, and then the commit. */
export class HookBinding<Made extends Bindable>
  extends Binding<Made>
  implements Lifecycle<ArgumentsRender>
{
  #committed: Arguments;
  #applied: Arguments | undefined;
  /** Those of the last commit. */
  #options: Options;

  constructor(engine: Made, input: unknown, options: Options) {
    super(engine);
    this.#committed = { input, options };
    this.#options = options;
    this.receive(input, options);
  }

  /** Has the engine answer as it will with these arguments, with no side effect. */
  render(
    input: unknown,
    options: Options,
    callback?: Callback,
    hydrating?: boolean,
  ): ArgumentsRender;
  render(input: unknown, options: Options, callback?: Callback): ArgumentsRender {
    const before = this.#committed;
    // What `setOptions` has changed gives way to any new object of options.
    const isEqual =
      Object.is(input, before.input) &&
      (options === this.#options ||
        (!this.ownOptions &&
          options &&
          before.options &&
          sameFields(options, before.options, sameOption)));
    const args = isEqual ? before : { input, options };
    this.#showPreview(args);
    return { args, options, callback, changes: args };
  }

  commit({ args, options, callback }: ArgumentsRender): () => void {
    this.pendingPreview = undefined;
    this.removed = false;
    if (callback) this.engine.callback = callback;
    if (args !== this.#committed) this.receive((this.#committed = args).input, options);
    // Only its handlers can be new, which needs no check or sync.
    else if (options !== this.#options && !this.fault) this.engine.options = options!;
    this.#options = options;
    return this.#remove;
  }

  /** Acts on new arguments, unless the mount is about to. */
  layout({ args }: ArgumentsRender): void {
    if (!this.engine.isMounted) this.#showPreview(args);
    else if (args !== this.#applied) this.mount();
  }

  mount(): () => void {
    this.pendingPreview = undefined;
    this.#applied = this.#committed;
    this.apply();
    return () => this.engine.setPhase('unmounted');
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

/** Which function a handler is makes no difference. */
const sameOption = (a: unknown, b: unknown, name: string): boolean =>
  isSame(a, b) || (typeof a === 'function' && typeof b === 'function' && name.startsWith('on'));
