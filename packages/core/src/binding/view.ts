/* What a component shows of the time, and what stands in for that while the time is not known. */
import type { QuietOption } from '../conditions/types';
import { isObject } from '../contents';
import type { CountdownEngine } from '../countdown/countdown';
import type { StopwatchEngine } from '../countdown/stopwatch';
import { idOf } from '../shared-by';

/** A value that changes with time. Making one, for a set of arguments, has no side effect. */
export interface View<T> {
  /** `onServer` is also true during hydration. Only what began on a server gets `serverNow`. */
  get(onServer: boolean, serverNow: number | undefined): T;
  /** Calls `listener` whenever the value may have changed. Returns the function that unsubscribes. */
  watch(listener: () => void): () => void;
}

/** The `serverValue` of these options, or else the value at the provider's `serverNow`. */
export function standIn<T>(
  { serverValue }: { serverValue?: T | undefined; clock?: unknown },
  serverNow: number | undefined,
  valueAt: (epochMs: number) => T | undefined,
): T | undefined {
  return serverValue ?? (serverNow === undefined ? undefined : valueAt(serverNow));
}

/** The value of a countdown or a stopwatch. Only that of a date can be unknown. */
export function shownTime(
  engine: CountdownEngine | StopwatchEngine,
  onServer: boolean,
  serverNow?: number,
): number | undefined {
  const { display } = engine;
  if (!(onServer ? engine.toADate : engine.awaitsTime)) return display.shown(engine);
  return standIn(engine.options, serverNow, (time) => display.valueAt(engine, time));
}

/** A key that stays the same while an inline `quietWhen` lists the same things. */
export function quietKey({ quietWhen }: QuietOption): string {
  if (!quietWhen) return '';
  const reasons = [quietWhen].flat().filter(Boolean);
  return `${reasons.map((reason) => (isObject(reason) ? idOf(reason) : reason))}`;
}
