import { type CountdownEngine, shownTime, type StopwatchEngine } from 'tickover';
import { isHydrated } from './reactivity';
import { useTimeSettings } from './time-context';

/** Returns what reads the value of a countdown or a stopwatch under the nearest provider. */
export function shownTimeReader(
  serverValue: number | undefined,
): (engine: CountdownEngine | StopwatchEngine, onServer: boolean) => number | undefined {
  const serverNow = useTimeSettings()?.serverNow;
  const beganOnServer = !isHydrated();
  return (engine, onServer) =>
    shownTime(engine, onServer, serverValue, onServer || beganOnServer ? serverNow : undefined);
}
