import fc from 'fast-check';
import { poll } from 'tickover';
import { manualClock } from 'tickover/testing';
import { expect, test } from 'vitest';
import { toggle } from '../../../../test/support/tools.js';

const CONTROLS = ['start', 'pause', 'resume', 'stop', 'restart', 'fire', 'refresh'];
const control = fc.tuple(fc.constantFrom(...CONTROLS));
const step = fc.oneof(
  { weight: 6, arbitrary: control },
  { weight: 3, arbitrary: fc.tuple(fc.constant('setDelay'), fc.constantFrom(0, 40, false, null)) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('hold'), fc.boolean()) },
  { weight: 6, arbitrary: fc.tuple(fc.constant('wait'), fc.nat(120)) },
  { weight: 8, arbitrary: fc.tuple(fc.constantFrom('resolve', 'reject'), fc.nat(2)) },
  { weight: 1, arbitrary: fc.constant(['abort']) },
);
const program = fc.record({
  steps: fc.array(step, { maxLength: 40, size: 'max' }),
  // What a run does to its own poll when it is aborted.
  onAbort: fc.array(fc.option(control), { maxLength: 4 }),
});

// Vitest fails the run if any rejection goes unhandled.
test('at most one run is live, and no stale result is applied', async () => {
  const property = fc.asyncProperty(program, async ({ steps, onAbort }) => {
    const clock = manualClock();
    const condition = toggle();
    const controller = new AbortController();
    const reactions = [...onAbort];
    const runs = [];
    const live = () => runs.filter((run) => !run.settled && !run.signal.aborted);
    let mostLive = 0;
    let lastGood;

    const fetcher = ({ signal }) =>
      new Promise((resolve, reject) => {
        runs.push({ signal, resolve, reject });
        mostLive = Math.max(mostLive, live().length);
        signal.addEventListener('abort', () => job[reactions.shift()]?.());
      });
    const options = { clock, pauseWhen: condition, signal: controller.signal, timeout: 100 };
    const job = poll(fetcher, 40, options);

    function settle(how, age) {
      const run = runs.at(-1 - age);
      if (!run || run.settled) return;
      if (how === 'resolve' && !run.signal.aborted) lastGood = run;
      run.settled = true;
      run[how](run);
    }

    for (const [name, value] of steps) {
      if (name === 'wait') clock.advance(value);
      else if (name === 'hold') condition.set(value);
      else if (name === 'abort') controller.abort();
      else if (name === 'resolve' || name === 'reject') settle(name, value);
      else job[name](value);
      await Promise.resolve();

      expect(mostLive).toBeLessThan(2);
      expect(job.data).toBe(lastGood);
      expect(job.error?.signal?.aborted).not.toBe(true);
      expect(job.isFetching).toBe(live().length === 1);
      // A running poll is never stranded, and a stopped one holds nothing.
      if (job.status === 'running') expect(clock.pending()).toHaveLength(1);
      if (job.status === 'stopped') expect([live(), clock.pending()]).toEqual([[], []]);
    }

    controller.abort();
    runs.forEach((run) => run.reject(new Error('late')));
    expect([live(), clock.pending(), condition.listeners.size]).toEqual([[], [], 0]);
  });
  await fc.assert(property, { seed: 400, numRuns: 500 });
});
