import type { Accessor } from 'solid-js';
import type { Loop, Schedule } from 'tickover';
import { access, drive, isAccessor } from './drive';
import { detached } from './reactivity';

/**
 * A schedule, or an accessor of one. A function with no parameter is both: it is tracked, and while
 * it gives a number it is also asked after each run.
 */
export type ScheduleSource<T = unknown> = Schedule<T> | Accessor<Schedule<T>>;

/** Makes a loop follow its schedule and key, which change together. */
export function driveLoop<T>(
  engine: Loop<T>,
  source: ScheduleSource<T>,
  key: unknown,
  setTarget: (key: unknown, schedule: Schedule<T>) => void,
): void {
  const tracked = typeof source === 'function' && !source.length;
  const read = (): { key: unknown; schedule: Schedule<T> } => ({
    key: access(key),
    schedule: tracked ? (source as Accessor<Schedule<T>>)() : (source as Schedule<T>),
  });

  drive(engine, tracked || isAccessor(key) ? read : read(), (target) => {
    if (!target) return engine.setDelay(false);
    setTarget(target.key, detached(target.schedule));
    const asked = tracked && typeof target.schedule === 'number';
    if (asked) engine.setDelay(detached(source as Schedule<T>));
  });
}
