import type { Accessor } from 'solid-js';
import type { LoopOptions, Runner, Schedule } from 'tickover';
import { bindEngine, type BoundEngine } from './bind-engine';
import type { Reactive } from './options';
import { detached } from './reactivity';

/**
 * A schedule, or an accessor of one. A function with no parameter is an accessor: it is read when
 * its signals change, and again after each run.
 */
export type ScheduleSource<T = unknown> = Schedule<T> | Accessor<Schedule<T>>;

/** Makes a loop follow its schedule, and the key that `readKey` reads. */
export function bindLoop<T, Made extends Runner<T>>(
  create: (options: LoopOptions) => Made,
  source: ScheduleSource<T>,
  options: Reactive<LoopOptions> | undefined,
  readKey?: Accessor<object>,
): BoundEngine<Made> {
  const given = options as Reactive<Made['options']>;
  if (typeof source !== 'function' || source.length) {
    return bindEngine(create, { value: detached(source) }, given, readKey);
  }
  const read = (): unknown => detached((source as Accessor<Schedule<T>>)());
  return bindEngine(create, read, given, () => ({ ...readKey?.(), reread: detached(read) }));
}
