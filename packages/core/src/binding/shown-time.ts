import type { CountdownEngine } from '../countdown/countdown';
import type { StopwatchEngine } from '../countdown/stopwatch';

/**
 * What a component shows of a countdown or a stopwatch, with a stand-in while the time of a date is
 * not known. `serverNow` is given only for what began as the server's HTML.
 */
export function shownTime(
  engine: CountdownEngine | StopwatchEngine,
  onServer: boolean,
  serverValue: number | undefined,
  serverNow: number | undefined,
): number | undefined {
  if (!(onServer ? engine.toADate : engine.awaitsTime)) return engine.shown;
  return serverValue ?? (serverNow === undefined ? undefined : engine.shownAt(serverNow));
}
