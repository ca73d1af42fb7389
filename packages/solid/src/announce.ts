/*
 * Solid 2 applies the writes of one flush together, so one that starts async work holds up the rest:
 * a clock would stall while an unrelated memo that shares its wake-up loads. There, what a wake-up
 * has to announce is queued, and written one microtask apart, so that each gets a flush of its own.
 * Solid's `flush` would be simpler, but no import of it links, and tree-shakes, on both majors.
 */
import { afterRun, isRunningTasks } from 'tickover';
import { createCell, inOwnRoot, isServer, runWithOwner, untrack, watch } from './reactivity';

/** Solid takes a flush of 100,000 rounds for an endless loop. */
const MOST_ROUNDS = 10_000;

const queue: (() => void)[] = [];
let next = 0;
/** Whether the wake-up's run of code is over, and microtasks are working through the queue. */
let stepping = false;
let defers: boolean | undefined;

/** Makes some writes that belong together. */
export function announce(write: () => void): void {
  // On Solid 1 this is a batch.
  if (!isRunningTasks() || !defersWrites()) runWithOwner(null, write);
  else announceApart(write);
}

/** On Solid 2: makes some writes after those that have been made, in a flush of their own. */
export function announceApart(write: () => void): void {
  if (queue.push(write) > 1) return;
  afterRun(() => {
    stepping = true;
    afterRun(step);
  });
  inOwnRoot(drainInFlush);
}

function step(): void {
  if (writeNext()) afterRun(step);
  else stepping = false;
}

function writeNext(): boolean {
  const write = queue[next++];
  if (write) write();
  else next = queue.length = 0;
  return !!write;
}

/**
 * A `flush()` by hand, as in a test, is to show everything. It cannot be told from one that a
 * callback's write has scheduled ahead of our microtasks, so each write gets a round of its own.
 * If a round loads, the next effect is held up with it, and `step` does the rest. Each effect runs
 * once, since Solid warns of one that makes itself run again.
 */
function drainInFlush(dispose: () => void): void {
  watch(isServer, () => {
    dispose();
    if (stepping || !writeNext()) return;
    while (next > MOST_ROUNDS) writeNext();
    inOwnRoot(drainInFlush);
  });
}

/** Whether this is Solid 2, where a write cannot be read until it is flushed. */
export function defersWrites(): boolean {
  // It warns of any write on the server.
  if (isServer()) return false;
  // Unowned, since a computation does see such a write.
  return (defers ??= !!runWithOwner(null, () => {
    const [get, set] = createCell(true);
    set(false);
    return untrack(get);
  }));
}
