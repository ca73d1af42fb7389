/* Run as a process of its own, with --expose-gc. Prints its figures as JSON. */
import { interval, timeout } from '../../dist/index.js';

const noop = () => {};

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** A clock with no cost of its own to speak of, so that the engine's is what is measured. */
function bareClock() {
  let now = 0;
  const waiting = [];
  return {
    now: () => now,
    setTimeout: (callback, ms) => waiting.push({ callback, at: now + ms }) - 1,
    clearTimeout: (id) => (waiting[id] = undefined),
    /** Runs what is waiting now, which was scheduled in order of time. */
    runRound() {
      for (const [id, entry] of waiting.slice().entries()) {
        if (!entry || !waiting[id]) continue;
        now = entry.at;
        entry.callback();
      }
    },
  };
}

/** The ms that it takes to start `count` intervals, tick each once and stop them. */
function timeFor(count, delayOf) {
  const clock = bareClock();
  const options = { clock };
  let ticks = 0;
  const tick = () => void ticks++;
  heap();
  const began = performance.now();
  const timers = Array.from({ length: count }, (_, index) =>
    interval(tick, delayOf(index), options),
  );
  clock.runRound();
  timers.forEach((timer) => timer.stop());
  const ms = performance.now() - began;
  if (ticks !== count) throw new Error(`${ticks} ticks from ${count} timers`);
  return ms;
}

/** The heap that `count` running intervals hold, Node's own timers included. */
function bytesFor(count, delayOf) {
  const before = heap();
  const timers = Array.from({ length: count }, (_, index) => interval(noop, delayOf(index)));
  const bytes = heap() - before;
  timers.forEach((timer) => timer.stop());
  return bytes;
}

function scale(delayOf) {
  timeFor(100_000, delayOf);
  const [small, large] = [10_000, 100_000].map((count) => ({
    ms: timeFor(count, delayOf),
    bytes: bytesFor(count, delayOf),
  }));
  return {
    time: large.ms / small.ms,
    memory: large.bytes / small.bytes,
    each: large.bytes / 100_000,
  };
}

function growthOverCycles() {
  const cycle = (count) => {
    for (let index = 0; index < count; index++) timeout(noop, 1000 + (index % 5000)).stop();
  };
  cycle(10_000);
  const before = heap();
  cycle(1_000_000);
  return heap() - before;
}

const equal = scale(() => 1e6);
const different = scale((index) => 1e6 + index);
console.log(JSON.stringify({ equal, different, growth: growthOverCycles() }));
