import { Alarm } from '../alarm/alarm';
import { type Clock, nowOn } from '../clock/clock';
import { queueOf, type TimerQueue } from '../scheduler/timer-queue';
import { sharedBy } from '../shared-by';

/** When a label's text changes next, in epoch ms, and the ms of the unit that it is in. */
export interface NextChange {
  until: number;
  size: number;
}

/** With more labels than this on a clock, a frame for each change costs too much. */
const MANY = 100;
/** A change may then wait for others by a tenth of its unit, and at most this many ms. */
const LONGEST_WAIT = 6000;

/** The subscribed labels of each clock, as the functions that set their alarms. */
const labelsByQueue = new WeakMap<TimerQueue, Set<() => void>>();

/** Calls `listener` at each `next` change of a label. Returns the function that stops that. */
export function watchLabel(
  next: () => NextChange,
  listener: () => void,
  clock: Clock,
  tolerance: number | undefined,
): () => void {
  const queue = queueOf(clock, nowOn(clock));
  // Requests on a server must not affect each other.
  const labels = queue.server
    ? new Set<() => void>()
    : sharedBy(queue, labelsByQueue, () => new Set());
  let change = next();
  const alarm = new Alarm(clock, () => {
    change = next();
    setAlarm();
    listener();
  });

  function setAlarm(): void {
    const wait = labels.size > MANY ? Math.min(change.size / 10, LONGEST_WAIT) : undefined;
    alarm.setStep(change.until, true, change.size, tolerance ?? wait);
  }

  // Crossing the limit changes the tolerance of the labels that are already waiting.
  if (labels.add(setAlarm).size === MANY + 1) labels.forEach((each) => each());
  else setAlarm();
  return () => {
    alarm.clear();
    if (labels.delete(setAlarm) && labels.size === MANY) labels.forEach((each) => each());
  };
}
