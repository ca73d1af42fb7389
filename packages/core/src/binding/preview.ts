/* Copies of an engine, from which a render reads what the engine is about to be. */
import type { Bindable } from '../timer/bindable';
import type { Constraints } from '../timer/constraints';

export const shallowCopy = <Source extends object>(source: Source, changes?: object): Source =>
  Object.setPrototypeOf({ ...source, ...changes }, Object.getPrototypeOf(source));

/**
 * A copy to change and read, which must never be synced. It lacks the engine's `#private` members, so
 * only what `act` and the controls use can be one of those.
 */
export function copyOf<Read extends Bindable>(engine: Read, changes?: object): Read {
  const copy = shallowCopy(engine, changes);
  // The copy of a period is in no wake-up's list.
  copy.copyParts?.((part) => shallowCopy(part, { prev: undefined }));
  return copy;
}

/** What `engine` will be once its hidden component is shown again. */
export function asShown<Read extends Bindable>(engine: Read): Read {
  const isHidden = engine.phase === 'unmounted' && !engine.binding?.removed;
  return isHidden ? settled(engine, { phase: 'created' }) : engine;
}

/** What a server makes of `engine`, which asks no condition. A hydrating render must agree. */
export function asOnServer<Read extends Bindable>(
  engine: Read & { constraints?: Constraints; onServer?(): void },
): Read {
  const { constraints } = engine;
  const pauseReasons = constraints?.pauseReasons.filter((reason) => reason === true);
  const copy = settled(engine, { constraints: { ...constraints, pauseReasons } });
  copy.onServer?.();
  return copy;
}

function settled<Read extends Bindable>(engine: Read, changes: object): Read {
  const copy = copyOf(engine, changes);
  copy.settle();
  return copy;
}
