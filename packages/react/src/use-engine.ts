import { useEffect, useInsertionEffect, useState } from 'react';
import { afterRun, asShown, type Callback, type Engine, type EngineOptions } from 'tickover';
import { useCommitEffect } from './use-commit-effect';

/** Keeps an engine in step with the arguments of its hook. Making one has no side effect. */
class Binding<Made extends Engine> {
  readonly engine: Made;
  #input: unknown;
  #options: EngineOptions | undefined;

  constructor(engine: Made, input: unknown, options: EngineOptions | undefined) {
    this.engine = engine;
    engine.receive((this.#input = input), (this.#options = options));
  }

  /**
   * Has the engine answer as it will once it is mounted with these arguments. That lasts until the
   * end of this run of code at most, since a render may never be committed.
   */
  preview(input: unknown, options: EngineOptions | undefined): void {
    const { engine } = this;
    engine.draft = undefined;
    if (this.#has(input, options) && engine.mounted !== false) return;
    engine.draft = () => asShown(engine.preview(input, options));
    afterRun(() => (engine.draft = undefined));
  }

  /** Hands over the arguments, which calls no user code. Returns what silences the callback. */
  commit(input: unknown, options: EngineOptions | undefined, callback?: Callback): () => void {
    const { engine } = this;
    engine.draft = undefined;
    engine.removed = false;
    if (callback) engine.callback = callback;
    if (!this.#has(input, options))
      engine.receive((this.#input = input), (this.#options = options));
    return this.#silence;
  }

  /** Acts on the arguments. If it is not mounted, the mount is about to. */
  act(): void {
    if (this.engine.mounted) this.engine.sync();
    else this.preview(this.#input, this.#options);
  }

  readonly mount = (): (() => void) => {
    this.engine.draft = undefined;
    this.engine.setMounted(true);
    return () => this.engine.setMounted(false);
  };

  readonly #silence = (): void => void (this.engine.removed = true);

  #has(input: unknown, options: EngineOptions | undefined): boolean {
    return Object.is(input, this.#input) && options === this.#options;
  }
}

/** The lifecycle that every hook shares: one engine for life, which runs only while mounted. */
export function useEngine<Made extends Engine>(
  create: () => Made,
  input: Parameters<Made['receive']>[0],
  options: Parameters<Made['receive']>[1],
  callback?: Callback,
): Made {
  const [binding] = useState(() => new Binding(create(), input, options));
  binding.preview(input, options);

  // Both run within the commit, so no tick finds a new callback with an old delay, or a removed
  // component. The first also precedes the effects of children.
  useInsertionEffect(() => binding.commit(input, options, callback));
  useCommitEffect(() => binding.act(), [input, options]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the binding is for life
  useEffect(binding.mount, []);
  return binding.engine;
}
