import { pageHidden } from '../async/conditions';
import type { Clock } from '../clock/clock';
import { timeout } from '../timer/timer';

/** How often, in ms, the time of day is looked at: it can jump, or move while timers sleep. */
const CHECK_EVERY = 1000;

/** Sets the alarm for this many ms ahead by the time of day, or switches it off. */
export type WallAlarm = (ahead: number | null) => void;

/**
 * An alarm for a time of day. It calls `onCheck` when that is due, sooner if it is over a second
 * away, and when the page is shown. `onCheck` looks at the time, and sets the alarm again.
 */
export function wallAlarm(onCheck: () => void, clock: Clock | undefined): WallAlarm {
  const timer = timeout(onCheck, null, { clock });
  let unwatch: (() => void) | undefined;

  return (ahead) => {
    timer.setDelay(null);
    if (ahead === null) {
      unwatch?.();
      unwatch = undefined;
      return;
    }
    unwatch ??= pageHidden.subscribe(onCheck);
    // By their tolerance, all distant alarms meet on the next whole second, and near ones share
    // a wake-up with others for the same moment.
    const distant = ahead > CHECK_EVERY;
    timer.setOptions({ tolerance: distant ? CHECK_EVERY : 1 });
    timer.setDelay(distant ? 1 : ahead);
  };
}
