/*
 * Tasks that are due in the same millisecond share a wake-up: one host timer, and a circular linked
 * list of tasks in the order in which they joined. Each clock has a table of its wake-ups by
 * millisecond. Joining and leaving are O(1), and allocate only for the first task of a wake-up.
 *
 * A test runner that clears its fake timers kills our host timers unseen, and then the same
 * deadlines come round again. Three rules keep new tasks and leftover ones apart:
 * - An exact task joins only a wake-up of the current run: one synchronous stretch of code, or one
 *   wake-up. Only a tolerant task joins an older one.
 * - A join re-arms the host timer, unless the wake-up now running has just armed it. A browser's
 *   own timers are spared this: it would spread one mount over many more milliseconds.
 * - The table is dropped when the host looks restarted.
 */
import { type Clock, defaultClock, DUST } from '../clock/clock';
import { currentHost, type Host } from '../clock/host';

interface Link {
  prev: Link | undefined;
  next: Link | undefined;
}

export interface Task extends Link {
  /** When it is due, on its clock. */
  at: number;
  ring(now: number): void;
}

interface WakeUp extends Link {
  table: Table;
  /** The latest deadline of its tasks, so that none runs early. */
  at: number;
  /** When its host timer fires: at or just after `at`. */
  armedFor: number;
  /** The run that last armed it. */
  run: number;
  /** The synchronous run that it descends from. */
  family: number;
  id: unknown;
}

interface Table {
  clock: Clock;
  wakeUps: Map<number, WakeUp>;
  lastSeen: number;
  host?: Host;
}

/** Hosts overflow past this many ms. */
const LONGEST_WAIT = 2 ** 31 - 1;

const tables = new WeakMap<Clock, Table>();
let runs = 0;
/** The current run, or 0 between runs. */
let run = 0;
let ringing: { family: number; errors: unknown[] } | undefined;

/** Arranges for `task.ring` to be called at `task.at`. The task must not be scheduled already. */
export function schedule(task: Task, clock: Clock, now: number, tolerant: boolean): void {
  let table = tables.get(clock);
  if (!table) tables.set(clock, (table = { clock, wakeUps: new Map(), lastSeen: 0 }));
  if (!ringing) enterRun(table, now);
  table.lastSeen = now;

  const { at } = task;
  const millisecond = millisecondOf(task);
  let wakeUp = table.wakeUps.get(millisecond);
  if (!wakeUp || (wakeUp.run !== run && !tolerant)) {
    const family = ringing?.family ?? run;
    wakeUp = { prev: task, next: task, table, at, armedFor: -Infinity, run: 0, family, id: 0 };
    table.wakeUps.set(millisecond, (wakeUp.prev = wakeUp));
  }

  task.prev = wakeUp.prev;
  task.next = wakeUp;
  wakeUp.prev = wakeUp.prev!.next = task;
  wakeUp.at = Math.max(wakeUp.at, at);

  const alive = table.host?.native || (ringing && wakeUp.run === run);
  if (!alive || at > wakeUp.armedFor) {
    if (wakeUp.run) clock.clearTimeout(wakeUp.id);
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
  if (ringing?.errors.push(error) === 1) return;
  clock.setTimeout(() => {
    throw error;
  }, 0);
}

function enterRun(table: Table, now: number): void {
  const host = currentHost();
  const restarted = host !== table.host || now < table.lastSeen || (!now && !run);
  if (restarted) table.wakeUps.clear();
  table.host = host;
  if (!run) {
    run = ++runs;
    // Not queueMicrotask, which Jest fakes and counts as a timer.
    void Promise.resolve().then(() => (run = 0));
  }
}

function arm(wakeUp: WakeUp, since: number): void {
  const { clock } = wakeUp.table;
  // Earlier callbacks of a wake-up may have taken a while.
  const now = ringing ? Math.max(since, clock.now()) : since;
  const wait = Math.max(0, Math.ceil(wakeUp.at - now - DUST));
  wakeUp.armedFor = now + wait + DUST;
  wakeUp.id =
    wait > LONGEST_WAIT
      ? clock.setTimeout(() => arm(wakeUp, Math.max(now + LONGEST_WAIT, clock.now())), LONGEST_WAIT)
      : clock.setTimeout(wake.bind(wakeUp), wait);
}

function close(wakeUp: WakeUp): void {
  const { clock, wakeUps } = wakeUp.table;
  clock.clearTimeout(wakeUp.id);
  const millisecond = millisecondOf(wakeUp);
  if (wakeUps.get(millisecond) === wakeUp) wakeUps.delete(millisecond);
}

/** It takes `this`, which is cheaper to bind than an argument. */
function wake(this: WakeUp): void {
  // A host timer that fires is trusted: some fake timers leave the clock standing.
  const now = Math.max(this.table.clock.now(), this.at);
  // A callback that advances fake timers nests one wake-up in another.
  const outer = ringing;
  const outerRun = run;
  const errors: unknown[] = [];
  ringing = { family: this.family, errors };
  run = ++runs;

  ringFrom(this, now);

  ringing = outer;
  run = outerRun;
  if (errors.length) throw errors[0];
}

/** Timers started together can straddle milliseconds: those that are due by now come along. */
function ringFrom(first: WakeUp, now: number): void {
  const { table, family } = first;
  let wakeUp: WakeUp | undefined = first;
  while (wakeUp?.family === family && wakeUp.at <= now) {
    close(wakeUp);
    while (wakeUp.next !== wakeUp) {
      const task = wakeUp.next as Task;
      unschedule(task);
      try {
        task.ring(now);
      } catch (error) {
        report(error, table.clock);
      }
    }
    wakeUp = table.wakeUps.get(millisecondOf(wakeUp) + 1);
  }
}

function millisecondOf({ at }: Task | WakeUp): number {
  return Math.ceil(at - DUST);
}
