import type { LiveOptions, TimerOptions } from 'tickover';

export type Callback = (...args: never[]) => unknown;

/** A timer, loop, countdown or anything else that core makes. */
export interface Engine {
  setOptions(options: LiveOptions): void;
  setMounted: (mounted: boolean) => void;
}

/** How to make one kind of engine, and how to give it its delay, schedule or date. */
export interface Kind<Made extends Engine, Input> {
  create(callback: never, input: false, options: TimerOptions): Made;
  setInput(engine: Made, input: Input | false): void;
}

/** For engines that call nothing. */
export const noCallback = (): void => {};

const NONE = {};

/** Keeps an engine in step with the arguments of its hook. Making one has no side effect. */
export class Binding<Made extends Engine, Input> {
  readonly engine: Made;
  /** The effect that mounts it. Made ahead, so that rows that mount together start together. */
  readonly mount: () => () => void;

  readonly #kind: Kind<Made, Input>;
  /** `undefined` from the moment that the component is removed. */
  #callback: Callback | undefined;
  #input: unknown = NONE;
  #options: TimerOptions | undefined;
  #logged: string | undefined;

  constructor(kind: Kind<Made, Input>, callback: Callback, input: Input, options?: TimerOptions) {
    const { autoStart, pauseWhen, signal, group, clock } = options ?? {};
    const setup = { autoStart, pauseWhen, signal, group, clock, awaitMount: true };
    const call: Callback = (...args) => this.#callback?.(...args);
    this.#kind = kind;
    this.#callback = callback;
    // What is not a function goes to core as it is, to be named in the error.
    const checked = typeof callback === 'function' ? call : callback;
    this.engine = kind.create(checked as never, false, setup);
    const { setMounted } = this.engine;
    const unmount = (): void => setMounted(false);
    this.mount = () => {
      setMounted(true);
      return unmount;
    };
    try {
      this.#apply(input, options);
    } catch {
      // `update` meets the same error, and logs it if this render is committed.
    }
  }

  /** Switches to a newer callback. Returns what silences it. */
  setCallback(callback: Callback): () => void {
    this.#callback = callback;
    return this.#silence;
  }

  readonly #silence = (): void => (this.#callback = undefined);

  /** Applies newer arguments. An invalid one is logged, and pauses the engine. */
  update(input: Input, options: TimerOptions | undefined): void {
    try {
      this.#apply(input, options);
      this.#logged = undefined;
    } catch (error) {
      if (this.#logged !== String(error)) console.error(error);
      this.#logged = String(error);
      this.#input = NONE;
      this.#kind.setInput(this.engine, false);
    }
  }

  #apply(input: Input, options: TimerOptions | undefined): void {
    if (options !== this.#options) {
      const removed = Object.keys(this.#options ?? NONE).map((name) => [name, undefined]);
      const onFinish = (): unknown => this.#callback && options?.onFinish?.();
      this.engine.setOptions({ ...Object.fromEntries(removed), ...options, onFinish });
      this.#options = options;
    }
    // An unchanged argument leaves alone what `setDelay` has set since.
    if (Object.is(input, this.#input)) return;
    this.#kind.setInput(this.engine, input);
    this.#input = input;
  }
}
