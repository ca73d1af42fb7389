import type { CountdownEngine, StopwatchEngine } from 'tickover';

/** What stands in for the time of a date while that is not known. */
export interface Placeholders {
  serverValue: number | undefined;
  serverNow: number | undefined;
}

/** The value of a countdown or a stopwatch in a render. */
export function shownTime(
  engine: CountdownEngine | StopwatchEngine,
  onServer: boolean,
  hasHydrated: boolean,
  { serverValue, serverNow }: Placeholders,
): number | undefined {
  if (!(onServer ? engine.toADate : engine.awaitsTime)) return engine.shown;
  return (
    serverValue ?? (hasHydrated && serverNow !== undefined ? engine.shownAt(serverNow) : undefined)
  );
}
