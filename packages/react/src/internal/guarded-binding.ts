import {
  type Callback,
  EndGuard,
  type Guarded,
  type KeyOption,
  type RenderedEnd,
} from 'tickover/internal';
import { type ArgumentsRender, HookBinding } from './hook-binding';

type Options = Guarded['options'] | undefined;

/** How many renders may move an end in step with the clock before the guard checks it. */
const MOST_MOVES = 3;

interface GuardedRender extends ArgumentsRender {
  /** Set until the guard has judged this render, if it has to: the input, and what that comes to. */
  review?: { input: unknown; end: RenderedEnd | undefined; isHeldBack: boolean } | undefined;
}

/** For an input that names an end, which a careless render makes anew from the current time. */
export class GuardedBinding<Made extends Guarded> extends HookBinding<Made> {
  readonly #guard: EndGuard<Made>;

  constructor(engine: Made, input: unknown, options: Options, rerender: () => void) {
    super(engine, input, options);
    this.#guard = new EndGuard(engine, rerender, MOST_MOVES);
  }

  override render(
    input: unknown,
    options: Options,
    callback?: Callback,
    hydrating?: boolean,
  ): GuardedRender {
    const guard = this.#guard;
    // A server's render reads no clock.
    const end = hydrating ? undefined : guard.read(input, this.hasNewKey(options as KeyOption));
    const chosen = guard.choose(end);
    const render = super.render(chosen ? guard.inputOf(chosen) : input, options, callback);
    if (guard.isUnchanged(end)) return render;
    const review = { input, end, isHeldBack: chosen !== end };
    return { args: render.args, options, callback, changes: review, review };
  }

  override commit(render: GuardedRender): () => void {
    if (!render.review) this.#guard.commitUnchanged();
    return super.commit(render);
  }

  override layout(render: GuardedRender): void {
    const { review } = render;
    render.review = undefined;
    if (review) this.#guard.commit(review.end ?? this.#guard.read(review.input), review.isHeldBack);
    super.layout(render);
  }

  override mount(): () => void {
    const unmount = super.mount();
    return () => {
      this.#guard.cancelRecheck();
      unmount();
    };
  }
}
