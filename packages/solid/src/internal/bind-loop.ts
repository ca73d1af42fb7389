import type { Accessor } from 'solid-js';
import type { Engine, LastRun, LoopOptions, Schedule } from 'tickover/internal';
import { bindEngine, type BoundEngine } from './bind-engine';
import type { Reactive } from './options';
import { detached } from './reactivity';

/**
 * A schedule, or an accessor of one. A function with no parameter is an accessor: it is read when
 * its signals change, and again after each run.
 */
export type ScheduleSource<T = unknown> = Schedule<T> | Accessor<Schedule<T>>;

const MISTAKEN =
  'tickover: a schedule with no named parameter is an accessor, and is passed nothing. Name one, as in (last) => next(last).';

/** `(...args) => next(...args)` looks like an accessor, and throws for want of its argument. */
function readSchedule<T>(source: (last?: LastRun) => Schedule<T>): Schedule<T> {
  try {
    return source();
  } catch (error) {
    const isMistaken = error instanceof TypeError && errorOfRun(source) !== String(error);
    throw isMistaken ? new TypeError(MISTAKEN, { cause: error }) : error;
  }
}

/** What it throws when it is passed a run. An accessor throws the same either way. */
function errorOfRun(source: (last: LastRun) => unknown): string | void {
  try {
    source({ count: 1, failures: 0, data: undefined });
  } catch (error) {
    return String(error);
  }
}

/** Makes a loop follow its schedule, and the key that `readKey` reads. */
export function bindLoop<T, Made extends Engine>(
  create: (options: LoopOptions) => Made,
  source: ScheduleSource<T>,
  options: Reactive<LoopOptions> | undefined,
  readKey?: Accessor<object>,
): BoundEngine<Made> {
  const given = options as Reactive<Made['options']>;
  if (typeof source !== 'function' || source.length) {
    return bindEngine(create, { value: detached(source) }, given, readKey);
  }
  const read = (): unknown => detached(readSchedule(source as Accessor<Schedule<T>>));
  return bindEngine(create, read, given, () => ({ ...readKey?.(), reread: detached(read) }));
}
