import type { CountdownEngine, StopwatchEngine } from 'tickover';
import { isHydrated } from './reactivity';
import { useTimeSettings } from './time-context';

/** Returns what reads the value of a countdown or a stopwatch, with a stand-in while the time of a date is unknown. */
export function shownTime(
  serverValue: number | undefined,
): (engine: CountdownEngine | StopwatchEngine, onServer: boolean) => number | undefined {
  const serverNow = useTimeSettings()?.serverNow;
  const beganOnServer = !isHydrated();
  return (engine, onServer) => {
    if (!(onServer ? engine.toADate : engine.awaitsTime)) return engine.shown;
    const usesServerNow = (onServer || beganOnServer) && serverNow !== undefined;
    return serverValue ?? (usesServerNow ? engine.shownAt(serverNow) : undefined);
  };
}
