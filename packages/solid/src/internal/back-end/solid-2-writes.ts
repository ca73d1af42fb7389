/*
 * Solid 2 commits all the signal writes of one flush together, so a write that starts async work
 * delays the others: a clock would stall while an unrelated memo, whose timer fired in the same
 * task, is loading. So on Solid 2 the writes that timers cause are queued and made one microtask
 * apart, which gives each a flush of its own. Calling Solid's `flush` would be simpler, but there
 * is no way to import it that both links on Solid 1 and tree-shakes.
 */
import { createEffect } from 'solid-js';
import { afterRun } from 'tickover/internal';
import { inOwnRoot } from './common';

/** Well under the 100,000 rounds of effects that Solid takes for an endless loop. */
const MAX_ROUNDS = 10_000;

const queue: (() => void)[] = [];
let next = 0;
let isDrainingInMicrotasks = false;

/** Runs `write` in a flush of its own, after the writes that came before it. */
export function writeInOwnFlush(write: () => void): void {
  if (queue.push(write) > 1) return;
  afterRun(() => {
    isDrainingInMicrotasks = true;
    afterRun(drainInMicrotasks);
  });
  inOwnRoot(drainInFlush);
}

function drainInMicrotasks(): void {
  if (writeNext()) afterRun(drainInMicrotasks);
  else isDrainingInMicrotasks = false;
}

function writeNext(): boolean {
  const write = queue[next++];
  if (write) write();
  else next = queue.length = 0;
  return !!write;
}

/**
 * Empties the queue during a flush that comes before the microtasks, as a test's `flush()` does.
 * Each write gets a round of effects of its own. If one starts async work, Solid delays the next
 * effect, and the microtasks do the rest. Each write has a new effect, since Solid warns of an
 * effect that triggers itself.
 */
function drainInFlush(dispose: () => void): void {
  createEffect<unknown>(
    () => {},
    () => {
      dispose();
      if (isDrainingInMicrotasks || !writeNext()) return;
      while (next > MAX_ROUNDS) writeNext();
      inOwnRoot(drainInFlush);
    },
  );
}
