import type { Engine } from 'tickover';
import type { BoundEngine } from './bind-engine';

/**
 * What a primitive returns: the engine's `handle`, with a reactive `status` and `count`, and with
 * `accessors` added. No getter uses `this`, since `mergeProps` and `splitProps` copy getters.
 */
export function resultOf<Made extends Engine, Accessors extends object = object>(
  { engine, field }: BoundEngine<Made>,
  accessors?: Accessors,
): NoInfer<Omit<Made['handle'], keyof Accessors> & Accessors> {
  const { handle } = engine;
  const members = Object.getOwnPropertyDescriptors<object>({ ...accessors });
  for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(handle))) {
    if (!get || name in members) continue;
    const read = (from: Made): unknown => from[name as keyof Made];
    const isReactive = name === 'status' || name === 'count';
    Object.defineProperty(handle, name, {
      // A spread reads every getter, so none may suspend.
      get: isReactive ? field(read, false) : () => read(engine.current()),
    });
  }
  return Object.defineProperties(handle, members) as Made['handle'] & Accessors;
}
