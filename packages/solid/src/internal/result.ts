import type { Engine } from 'tickover/internal';
import type { BoundEngine } from './bind-engine';

const REACTIVE: Record<string, (from: Engine & { count: number }) => unknown> = {
  status: (it) => it.status,
  count: (it) => it.count,
};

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
    const read = REACTIVE[name] as ((from: Made) => unknown) | undefined;
    // A spread reads every getter, so none may suspend.
    Object.defineProperty(handle, name, { get: read ? field(read, false) : get.bind(handle) });
  }
  return Object.defineProperties(handle, members) as Made['handle'] & Accessors;
}
