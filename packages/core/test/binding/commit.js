import { Binding } from 'tickover/internal';

export const bindingOf = (engine) => engine.binding ?? new Binding(engine);

/** Hands an engine its arguments, as an adapter does once a render is committed. */
export function commit(engine, input, options) {
  bindingOf(engine).receive(input, options);
  bindingOf(engine).apply();
  return engine;
}
