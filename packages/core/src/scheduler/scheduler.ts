/*
 * Tasks that are due in the same millisecond share a wake-up: one host timer, and a circular linked
 * list of tasks in the order in which they joined. Each clock has a table of its wake-ups by
 * millisecond. Joining and leaving are O(1), and allocate only for the first task of a wake-up.
 *
 * A test runner that clears its fake timers kills our host timers unseen, and then the same
 * deadlines come round again. So, unless the timers are a browser's own:
 * - An exact task joins only a wake-up of the current run. Only a tolerant task joins an older one.
 * - A join re-arms the host timer, unless the wake-up now running has just armed it.
 *
 * On a server no task joins a wake-up of another run, which may be another request's, and each
 * task rings in the async context that scheduled it.
 *
 * Firefox and WebKit stop the timers of a page in the back-forward cache, while its time goes on. So
 * every wake-up is armed again when the page comes back.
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
  /** The synchronous run that it descends from. */
  originRun: number;
  id: unknown;
}

/** Hosts overflow past this many ms. */
const LONGEST_WAIT = 2 ** 31 - 1;

/** The wake-ups that wait on a page's timers. A table lists only the newest of each millisecond. */
const onPage = new Set<WakeUp>();
let watchingPage = false;

/** Whether a wake-up is running its tasks. */
export const isRunningTasks = (): boolean => !!runs.firing;

/**
 * Arranges for `task.ring` to be called at `time`, or at the next multiple of `tolerance`, where
 * tolerant tasks meet. The task must not be scheduled already.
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
    if (queue.page) onPage.add(wakeUp);
    watchPage();
  }

  task.prev = wakeUp.prev;
  task.next = wakeUp;
  wakeUp.prev = wakeUp.prev!.next = task;
  wakeUp.at = Math.max(wakeUp.at, at);

  const alive = queue.native || (firing && wakeUp.run === run);
  if (!alive || at > wakeUp.armedFor) {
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

function arm(wakeUp: WakeUp, since: number): void {
  const { clock } = wakeUp.queue;
  // Earlier callbacks of a wake-up may have taken a while.
  const now = runs.firing ? Math.max(since, nowOn(clock)) : since;
  const wait = Math.max(0, Math.ceil(wakeUp.at - now - EPSILON));
  wakeUp.armedFor = now + wait + EPSILON;
  wakeUp.id = timersOf(clock, 'setTimeout').setTimeout(
    wait > LONGEST_WAIT
      ? () => arm(wakeUp, Math.max(now + LONGEST_WAIT, nowOn(clock)))
      : () => wake(wakeUp),
    Math.min(wait, LONGEST_WAIT),
  );
}

function disarm({ queue, id }: WakeUp): void {
  timersOf(queue.clock, 'clearTimeout').clearTimeout(id);
}

function close(wakeUp: WakeUp): void {
  const { wakeUps } = wakeUp.queue;
  disarm(wakeUp);
  if (wakeUps.get(millisecondOf(wakeUp)) === wakeUp) wakeUps.delete(millisecondOf(wakeUp));
  if (onPage.delete(wakeUp)) watchPage();
}

/** Listens for `pageshow` while some wake-up is pending. A tick leaves the listener in place. */
function watchPage(): void {
  if (runs.firing || watchingPage === onPage.size > 0) return;
  watchingPage = !watchingPage;
  if (watchingPage) globalThis.addEventListener?.('pageshow', rearmAll);
  else globalThis.removeEventListener?.('pageshow', rearmAll);
}

function rearmAll({ persisted }: PageTransitionEvent): void {
  if (!persisted) return;
  // Those that are overdue all wait 0 ms, and so fire in the order in which they are armed.
  for (const wakeUp of [...onPage].sort((a, b) => a.at - b.at)) {
    // What was left under fake timers that are gone stays dead. They replace `Date`, which a script
    // that wraps `setTimeout` does not.
    if (wakeUp.queue.Date !== Date) continue;
    disarm(wakeUp);
    arm(wakeUp, nowOn(wakeUp.queue.clock));
  }
}

function wake(first: WakeUp): void {
  const { queue, originRun } = first;
  // A host timer that fires is trusted: some fake timers leave the clock standing.
  const now = Math.max(nowOn(queue.clock), first.at);
  // A callback that advances fake timers nests one wake-up in another.
  const { current, firing } = runs;
  const errors: unknown[] = [];
  runs.firing = { originRun, errors };
  runs.current = ++runs.count;

  // Timers started together can straddle milliseconds: those that are due by now come along.
  let wakeUp: WakeUp | undefined = first;
  while (wakeUp?.originRun === originRun && wakeUp.at <= now) {
    close(wakeUp);
    while (wakeUp.next !== wakeUp) runTask(wakeUp.next as Task, now, queue.clock);
    wakeUp = queue.wakeUps.get(millisecondOf(wakeUp) + 1) as WakeUp | undefined;
  }

  runs.firing = firing;
  runs.current = current;
  watchPage();
  if (errors.length) throw errors[0];
}

/** Runs a task now, in its own context. */
export function runTask(task: Task, now: number, clock: Clock): void {
  unschedule(task);
  try {
    if (task.context) task.context.runInAsyncScope(task.onTimeout, task, now);
    else task.onTimeout(now);
  } catch (error) {
    report(error, clock);
  }
}

function millisecondOf({ at }: Task | WakeUp): number {
  return Math.ceil(at - EPSILON);
}
