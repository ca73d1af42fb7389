import {
  type Callback,
  EndGuard,
  type EngineOptions,
  type Guarded,
  type KeyOption,
  type RenderedEnd,
} from 'tickover';
import { type Arguments, HookBinding } from './hook-binding';

/** How many renders may move an end in step with the clock before the guard checks it. */
const MOST_MOVES = 3;

interface GuardedArguments extends Arguments {
  /** Set if the guard has to judge this render: its arguments, and what its input comes to. */
  review?: { args: Arguments; input: unknown; end: RenderedEnd | undefined; isHeldBack: boolean };
}

/** For an input that names an end, which a careless render makes anew from the current time. */
export class GuardedBinding<Made extends Guarded> extends HookBinding<Made> {
  readonly #guard: EndGuard<Made>;
  #reviewed: object | undefined;

  constructor(
    engine: Made,
    input: unknown,
    options: EngineOptions | undefined,
    rerender: () => void,
  ) {
    super(engine, input, options);
    this.#guard = new EndGuard(engine, rerender, MOST_MOVES);
  }

  override render(
    input: unknown,
    options: EngineOptions | undefined,
    hydrating?: boolean,
  ): GuardedArguments {
    const guard = this.#guard;
    // A server's render reads no clock.
    const end = hydrating ? undefined : guard.read(input, this.hasNewKey(options as KeyOption));
    const chosen = guard.choose(end);
    const args = super.render(chosen ? guard.inputOf(chosen) : input, options);
    if (guard.isUnchanged(end)) return args;
    return { ...args, review: { args, input, end, isHeldBack: chosen !== end } };
  }

  override commit(
    args: GuardedArguments,
    options: EngineOptions | undefined,
    callback?: Callback,
  ): () => void {
    if (!args.review) this.#guard.commitUnchanged();
    return super.commit(args.review?.args ?? args, options, callback);
  }

  override layout(args: GuardedArguments): void {
    const { review } = args;
    if (review && review !== this.#reviewed) {
      this.#reviewed = review;
      this.#guard.commit(review.end ?? this.#guard.read(review.input), review.isHeldBack);
    }
    super.layout(review?.args ?? args);
  }

  override unmount(): void {
    this.#guard.cancelRecheck();
    super.unmount();
  }
}
