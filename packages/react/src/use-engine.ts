import { useEffect, useInsertionEffect, useState } from 'react';
import { afterRun, type Callback, type Engine, type EngineOptions } from 'tickover';
import { useCommitEffect } from './use-commit-effect';

/** The bindings that hold the arguments of a render that may never be committed. */
const drafts = new Set<{ engine: Engine }>();

function dropDrafts(): void {
  drafts.forEach(({ engine }) => (engine.draft = undefined));
  drafts.clear();
}

/** Keeps an engine in step with the arguments of its hook. Making one has no side effect. */
class Binding<Made extends Engine> {
  readonly engine: Made;
  #input: unknown;
  #options: EngineOptions | undefined;

  constructor(engine: Made, input: unknown, options: EngineOptions | undefined) {
    this.engine = engine;
    engine.receive((this.#input = input), (this.#options = options));
  }

  /** Has the engine answer for these arguments, until the commit or the end of this run of code. */
  render(input: unknown, options: EngineOptions | undefined): void {
    const { engine } = this;
    engine.draft = undefined;
    if (this.#has(input, options)) return;
    engine.draft = () => engine.preview(input, options);
    if (!drafts.size) afterRun(dropDrafts);
    drafts.add(this);
  }

  /** Switches to a newer callback. Returns what silences it. */
  setCallback(callback: Callback | undefined): () => void {
    if (callback) this.engine.callback = callback;
    this.engine.removed = false;
    return this.#silence;
  }

  commit(input: unknown, options: EngineOptions | undefined): void {
    const { engine } = this;
    engine.draft = undefined;
    if (this.#has(input, options)) return;
    engine.receive((this.#input = input), (this.#options = options));
    engine.sync();
  }

  readonly mount = (): (() => void) => {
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
  binding.render(input, options);

  // Both run within the commit, so no tick finds a new callback with an old delay, or a removed
  // component. The first also precedes the effects of children.
  useInsertionEffect(() => binding.setCallback(callback));
  useCommitEffect(() => binding.commit(input, options), [input, options]);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the binding is for life
  useEffect(binding.mount, []);
  return binding.engine;
}
