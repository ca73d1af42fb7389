import type { Accessor } from 'solid-js';
import type { LoopOptions, Runner, Schedule } from 'tickover';
import { drive, type Driven } from './drive';
import type { Reactive } from './options';
import { detached } from './reactivity';

/**
 * A schedule, or an accessor of one. A function with no parameter is an accessor: it is read when
 * its signals change, and again after each run.
 */
export type ScheduleSource<T = unknown> = Schedule<T> | Accessor<Schedule<T>>;

/** Makes a loop follow its schedule, and the key that `readKey` reads. */
export function driveLoop<T, Made extends Runner<T>>(
  create: (options: LoopOptions) => Made,
  source: ScheduleSource<T>,
  options: Reactive<LoopOptions> | undefined,
  readKey?: Accessor<object>,
): Driven<Made> {
  const given = options as Reactive<Made['options']>;
  if (typeof source !== 'function' || source.length) {
    return drive(create, { value: detached(source) }, given, readKey);
  }
  const read = (): unknown => detached((source as Accessor<Schedule<T>>)());
  return drive(create, read, given, () => ({ ...readKey?.(), reread: detached(read) }));
}
