/* Ways to read an engine that only some adapters need, and that a bundler can therefore drop. */
import type { Engine } from '../timer/engine';
import { engineOf } from '../timer/handle';

/** The engine behind a handle, or behind a copy of one, such as a React result. */
export const engineBehind = <Found extends Engine>(held: {
  subscribe: object;
}): Found | undefined => engineOf(held) ?? engineOf(held?.subscribe);

/** What `engine` will be once its hidden component is shown again. */
export function asShown<Read extends Engine>(engine: Read): Read {
  return engine.mounted === false && !engine.removed
    ? altered(engine, { mounted: undefined })
    : engine;
}

/** What a server makes of `engine`, which asks no condition. A hydrating render must agree. */
export function asOnServer<Read extends Engine>(engine: Read): Read {
  return altered(engine, { pauseReasons: engine.pauseReasons.filter((hold) => hold === true) });
}

function altered<Read extends Engine>(engine: Read, changes: Partial<Engine>): Read {
  const copy = Object.assign(engine.copy(), changes);
  copy.settle();
  return copy;
}
