import { useEffect, useInsertionEffect, useState } from 'react';
import {
  afterRun,
  asShown,
  Binding,
  type Callback,
  type Engine,
  type EngineOptions,
} from 'tickover';
import { useCommitEffect } from './use-commit-effect';

/** Keeps an engine in step with the arguments of its hook. Making one has no side effect. */
class HookBinding<Made extends Engine> extends Binding<Made> {
  #input: unknown;
  #options: EngineOptions | undefined;

  constructor(engine: Made, input: unknown, options: EngineOptions | undefined) {
    super(engine);
    this.receive((this.#input = input), (this.#options = options));
  }

  /**
   * Has the engine answer as it will once it is mounted with these arguments. That lasts until the
   * end of this run of code at most, since a render may never be committed.
   */
  previewRender(input: unknown, options: EngineOptions | undefined): void {
    const { engine } = this;
    this.pendingPreview = undefined;
    if (this.#has(input, options) && engine.phase !== 'unmounted') return;
    this.pendingPreview = () => asShown(this.preview(input, options));
    afterRun(() => (this.pendingPreview = undefined));
  }

  /** Hands over the arguments, which calls no user code. Returns what silences the callback. */
  commit(input: unknown, options: EngineOptions | undefined, callback?: Callback): () => void {
    const { engine } = this;
    this.pendingPreview = undefined;
    this.removed = false;
    if (callback) engine.callback = callback;
    if (!this.#has(input, options)) this.receive((this.#input = input), (this.#options = options));
    return this.#silence;
  }

  /** Acts on the arguments. If it is not mounted, the mount is about to. */
  act(): void {
    if (this.engine.isMounted) this.apply();
    else this.previewRender(this.#input, this.#options);
  }

  readonly mount = (): (() => void) => {
    this.pendingPreview = undefined;
    this.apply();
    return () => this.engine.setPhase('unmounted');
  };

  readonly #silence = (): void => void (this.removed = true);

  #has(input: unknown, options: EngineOptions | undefined): boolean {
    return Object.is(input, this.#input) && options === this.#options;
  }
}

/** The lifecycle that every hook shares: one engine for life, which runs only while mounted. */
export function useEngine<Made extends Engine>(
  create: () => Made,
  input: Parameters<Made['setDelay']>[0],
  options: Made['options'] | undefined,
  callback?: Callback,
): Made {
  const [binding] = useState(() => {
    const engine = create();
    return (engine.binding as HookBinding<Made>) ?? new HookBinding(engine, input, options);
  });
  binding.previewRender(input, options);

  // Both run within the commit, so no tick finds a new callback with an old delay, or a removed
  // component. The first also precedes the effects of children.
  useInsertionEffect(() => binding.commit(input, options, callback));
  useCommitEffect(() => binding.act(), [input, options]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the binding is for life
  useEffect(binding.mount, []);
  return binding.engine;
}
