/* Run as a process of its own, with --expose-gc. Prints the figures of the part named, as JSON. */
import { interval, timeout } from '../../dist/index.js';
import { summarise } from '../report/statistics.js';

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

/** Starts `count` intervals on a new clock, ticks each once, stops them and returns them. */
function runBatch(count, delayOf) {
  const clock = bareClock();
  const options = { clock };
  let ticks = 0;
  const tick = () => void ticks++;
  const timers = Array.from({ length: count }, (_, index) =>
    interval(tick, delayOf(index), options),
  );
  clock.runRound();
  timers.forEach((timer) => timer.stop());
  if (ticks !== count) throw new Error(`${ticks} ticks from ${count} timers`);
  return timers;
}

/** No collection is forced first: it discards optimised code, which slows a short run the most. */
function medianTime(timings, work) {
  const times = Array.from({ length: timings }, () => {
    const began = performance.now();
    work();
    return performance.now() - began;
  });
  return summarise(times).median;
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
  const large = medianTime(3, () => runBatch(100_000, delayOf));
  // A short timing is the noisiest, and the cheapest to repeat.
  const small = medianTime(7, () => runBatch(10_000, delayOf));
  // One small batch dies young and costs the collector nothing. Ten that are kept cost it as much
  // as a large one, so against them only the engine's own scaling shows.
  const tenKept = medianTime(3, () => Array.from({ length: 10 }, () => runBatch(10_000, delayOf)));
  const [fewer, more] = [10_000, 100_000].map((count) => bytesFor(count, delayOf));
  return {
    time: large / small,
    timeIfKept: large / (tenKept / 10),
    memory: more / fewer,
    each: more / 100_000,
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

const PARTS = {
  scaling: () => ({ equal: scale(() => 1e6), different: scale((index) => 1e6 + index) }),
  growth: growthOverCycles,
};
console.log(JSON.stringify(PARTS[process.argv[2]]()));
