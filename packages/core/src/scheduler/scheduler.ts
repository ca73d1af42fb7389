/*
 * The only place where a timer's deadline becomes a host timer: `schedule` puts a task in a wake-up,
 * `arm` calls the clock's `setTimeout`, and `wake` calls each task's `onTimeout`. Tasks come from
 * `Period` (timer/period.ts), for a delay, and from `Alarm` (alarm/alarm.ts), for a timestamp.
 *
 * Tasks that are due in the same millisecond share a wake-up: one host timer, and a circular linked
 * list of tasks in the order in which they joined. Each clock's `TimerQueue` maps milliseconds to
 * wake-ups. Joining and leaving are O(1), and allocate only for the first task of a wake-up.
 *
 * A run is one synchronous stretch of code, or one wake-up. Three hosts need care:
 * - A test runner can clear its fake timers without our knowing. So unless the timers are a browser's
 *   own, only a task with a tolerance joins a wake-up of an earlier run, and joining sets the host
 *   timer again, unless the wake-up now running has just set it.
 * - On a server an earlier run may be another request's. So no task joins its wake-ups, and each task
 *   runs in the async context that scheduled it.
 * - Firefox and WebKit stop the timers of a page in the back-forward cache, while its time goes on.
 *   So every host timer is set again when the page comes back.
 */
import { type Clock, defaultClock, EPSILON, nowOn, timersOf } from '../clock/clock';
import { type Context, currentContext, hasWindow } from '../clock/host';
import { runs, type TimerQueue } from './timer-queue';

interface Link {
  prev?: Link | undefined;
  next?: Link | undefined;
}

export interface Task extends Link {
  /** When it is due, on its clock. */
  at: number;
  context?: Context | undefined;
  onTimeout(now: number): void;
}

interface WakeUp extends Link {
  queue: TimerQueue;
  /** The latest deadline of its tasks, so that none runs early. */
  at: number;
  /** When its host timer fires: at or just after `at`. */
  armedFor: number;
  /** The run that last armed it. */
  run: number;
  /** The run that scheduled it, or scheduled the first of the wake-ups that led to it. */
  originRun: number;
  id: unknown;
}

/** `setTimeout` overflows past this many ms. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** The wake-ups that wait on a page's timers. A queue has only the newest of each millisecond. */
const pageWakeUps = new Set<WakeUp>();
let listensForPageShow = false;

/** Whether a wake-up is running its tasks. */
export const isRunningTasks = (): boolean => !!runs.firing;

/**
 * Arranges for `task.onTimeout` to be called at `time`, or at the next multiple of `tolerance`, so
 * that tasks with a tolerance share wake-ups. The task must not be scheduled already.
 */
export function schedule(
  task: Task,
  queue: TimerQueue,
  now: number,
  time: number,
  tolerance = 0,
): void {
  const grid = Math.floor(tolerance);
  const at = (task.at = grid ? Math.ceil((time - EPSILON) / grid) * grid : time);
  const { current: run, firing } = runs;
  if (!hasWindow()) task.context = currentContext();

  let wakeUp = queue.wakeUps.get(millisecondOf(task)) as WakeUp | undefined;
  const joinsOlder = (grid || queue.native) && !queue.server;
  if (!wakeUp || (wakeUp.run !== run && !joinsOlder)) {
    const originRun = firing?.originRun ?? run;
    wakeUp = { prev: task, next: task, queue, at, armedFor: -Infinity, run: 0, originRun, id: 0 };
    queue.wakeUps.set(millisecondOf(task), (wakeUp.prev = wakeUp));
    if (queue.page) pageWakeUps.add(wakeUp);
    syncPageShowListener();
  }

  task.prev = wakeUp.prev;
  task.next = wakeUp;
  wakeUp.prev = wakeUp.prev!.next = task;
  wakeUp.at = Math.max(wakeUp.at, at);

  const isHostTimerSet = queue.native || (firing && wakeUp.run === run);
  if (!isHostTimerSet || at > wakeUp.armedFor) {
    if (wakeUp.run) disarm(wakeUp);
    wakeUp.run = run;
    arm(wakeUp, now);
  }
}

/** Takes a task off its wake-up, if it has one. The last to leave releases the host timer. */
export function unschedule(task: Task): void {
  const { prev, next } = task;
  if (!prev || !next) return;
  prev.next = next;
  next.prev = prev;
  task.prev = task.next = undefined;
  if (prev === next) close(prev as WakeUp);
}

/** Lets an error surface as it would from a native timer, without unwinding the caller. */
export function report(error: unknown, clock: Clock = defaultClock): void {
  // A host task can throw only once, so any further error gets a task of its own.
  if (runs.firing?.errors.push(error) === 1) return;
  timersOf(clock, 'setTimeout').setTimeout(() => {
    throw error;
  }, 0);
}

/** Sets the host timer. A wait that would overflow it is made in parts. */
function arm(wakeUp: WakeUp, since: number): void {
  const { clock } = wakeUp.queue;
  // Earlier callbacks of a wake-up may have taken a while.
  const now = runs.firing ? Math.max(since, nowOn(clock)) : since;
  const wait = Math.max(0, Math.ceil(wakeUp.at - now - EPSILON));
  wakeUp.armedFor = now + wait + EPSILON;
  wakeUp.id = timersOf(clock, 'setTimeout').setTimeout(
    wait > MAX_TIMEOUT
      ? () => arm(wakeUp, Math.max(now + MAX_TIMEOUT, nowOn(clock)))
      : () => wake(wakeUp),
    Math.min(wait, MAX_TIMEOUT),
  );
}

function disarm({ queue, id }: WakeUp): void {
  timersOf(queue.clock, 'clearTimeout').clearTimeout(id);
}

function close(wakeUp: WakeUp): void {
  const { wakeUps } = wakeUp.queue;
  disarm(wakeUp);
  if (wakeUps.get(millisecondOf(wakeUp)) === wakeUp) wakeUps.delete(millisecondOf(wakeUp));
  if (pageWakeUps.delete(wakeUp)) syncPageShowListener();
}

/** Listens for `pageshow` while some wake-up is pending. A tick leaves the listener in place. */
function syncPageShowListener(): void {
  if (runs.firing || listensForPageShow === pageWakeUps.size > 0) return;
  listensForPageShow = !listensForPageShow;
  if (listensForPageShow) globalThis.addEventListener?.('pageshow', rearmAll);
  else globalThis.removeEventListener?.('pageshow', rearmAll);
}

function rearmAll({ persisted }: PageTransitionEvent): void {
  if (!persisted) return;
  // Those that are overdue all wait 0 ms, and so fire in the order in which they are armed.
  for (const wakeUp of [...pageWakeUps].sort((a, b) => a.at - b.at)) {
    // Skips wake-ups from fake timers that have been uninstalled. Those replace `Date`, which a script
    // that only wraps `setTimeout` does not.
    if (wakeUp.queue.Date !== Date) continue;
    disarm(wakeUp);
    arm(wakeUp, nowOn(wakeUp.queue.clock));
  }
}

/** Runs the tasks of a wake-up whose host timer has fired. */
function wake(first: WakeUp): void {
  const { queue, originRun } = first;
  // A host timer that fires is trusted: some fake timers do not advance `performance.now`.
  const now = Math.max(nowOn(queue.clock), first.at);
  // A callback that advances fake timers nests one wake-up in another.
  const { current, firing } = runs;
  const errors: unknown[] = [];
  runs.firing = { originRun, errors };
  runs.current = ++runs.count;

  // Timers started together can straddle milliseconds: those that are due by now run too.
  let wakeUp: WakeUp | undefined = first;
  while (wakeUp?.originRun === originRun && wakeUp.at <= now) {
    close(wakeUp);
    while (wakeUp.next !== wakeUp) runTask(wakeUp.next as Task, now, queue.clock);
    wakeUp = queue.wakeUps.get(millisecondOf(wakeUp) + 1) as WakeUp | undefined;
  }

  runs.firing = firing;
  runs.current = current;
  syncPageShowListener();
  if (errors.length) throw errors[0];
}

/** Runs a task now, in its own context. */
export function runTask(task: Task, now: number, clock: Clock): void {
  unschedule(task);
  try {
    if (task.context) task.context.runInAsyncScope(() => task.onTimeout(now));
    else task.onTimeout(now);
  } catch (error) {
    report(error, clock);
  }
}

function millisecondOf({ at }: Task | WakeUp): number {
  return Math.ceil(at - EPSILON);
}
