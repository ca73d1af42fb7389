import fc from 'fast-check';
import { countdown, deadline, stopwatch } from 'tickover';
import { manualClock } from 'tickover/testing';
import { expect, test } from 'vitest';

/*
 * The model of all three is one number: the ms left. Time takes from it while it runs. To a time of
 * day it is worked out from the clock instead, except during a pause.
 */
const EVERY = 250;
const LENGTH = 3100;
/** How long a jump of the clock may go unnoticed. */
const NOTICE = 1000;

const up = (ms) => Math.ceil(Math.max(ms, 0) / EVERY) * EVERY;
const down = (left) => (left > 0 ? Math.floor((LENGTH - left) / EVERY) * EVERY : LENGTH);

const KINDS = {
  'a countdown': {
    make: (options) => countdown(LENGTH, options),
    read: (made) => made.remaining(),
    show: up,
  },
  'a stopwatch': {
    make: (options) => stopwatch({ limit: LENGTH, ...options }),
    read: (made) => made.elapsed(),
    show: down,
  },
  'a countdown to a time': {
    byWall: true,
    make: (options) => countdown({ until: LENGTH }, options),
    read: (made) => made.remaining(),
    show: up,
  },
  'a deadline': {
    byWall: true,
    make: ({ onFinish, clock }) => deadline(onFinish, LENGTH, { clock }),
    read: (made) => made.remaining(),
    show: (left) => Math.max(left, 0),
  },
};

const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: fc.record({ wait: fc.integer({ min: 1, max: 1500 }) }) },
    { weight: 1, arbitrary: fc.record({ jump: fc.integer({ min: -3000, max: 3000 }) }) },
    {
      weight: 3,
      arbitrary: fc.record({ use: fc.constantFrom('pause', 'resume', 'start', 'stop', 'restart') }),
    },
  ),
  { maxLength: 25, size: 'max' },
);

/** A manual clock whose host timers are each late by the next of `delays`. */
function lateClock(delays) {
  const clock = manualClock();
  let turn = 0;
  const setTimeout = (call, ms) => clock.setTimeout(call, ms + delays[turn++ % delays.length]);
  return { ...clock, setTimeout };
}

function follow({ make, read, show, byWall }, script, delays) {
  const clock = lateClock(delays);
  const latest = Math.max(...delays);
  const model = { status: 'running', left: LENGTH, at: 0, runningSince: 0, jumpedAt: -Infinity };

  function catchUp() {
    const follows = byWall ? model.status !== 'paused' : model.status === 'running';
    if (follows)
      model.left = byWall ? LENGTH - clock.wallNow() : model.left - (clock.now() - model.at);
    if (model.status === 'finished') model.left = 0;
    model.at = clock.now();
  }

  function onFinish() {
    catchUp();
    expect([model.status, model.left <= 0]).toEqual(['running', true]);
    model.status = 'finished';
  }

  function use(control) {
    const alive = model.status === 'running' || model.status === 'paused';
    const afresh = control === 'restart' || control === 'stop' || (control === 'start' && !alive);
    if (afresh) model.left = byWall ? LENGTH - clock.wallNow() : LENGTH;
    if (afresh || alive) model.status = { pause: 'paused', stop: 'stopped' }[control] ?? 'running';
    model.runningSince = clock.now();
    catchUp();
    made[control]();
  }

  const made = make({ clock, onFinish, every: EVERY });
  let told = read(made);
  made.subscribe(() => (told = read(made)));

  for (const step of script) {
    if (step.use) use(step.use);
    if (step.wait) clock.advance(step.wait);
    if (step.jump) {
      clock.setWallTime(clock.wallNow() + step.jump);
      if (byWall) model.jumpedAt = clock.now();
    }
    catchUp();
    expect([made.status, read(made)]).toEqual([model.status, show(model.left)]);

    const settled = clock.now() - Math.max(model.jumpedAt + NOTICE, model.runningSince) > latest;
    if (model.status !== 'running' || !settled) continue;
    // Jumps of up to 100 ms are not corrected for.
    const slack = latest + (model.jumpedAt >= 0 ? 100 : 0);
    expect(model.left).toBeGreaterThan(-slack - 1);
    if (made.set) expect(Math.abs(told - show(model.left))).toBeLessThanOrEqual(slack && EVERY);
  }
  made.stop();
  expect(clock.pending()).toEqual([]);
}

test.each(Object.keys(KINDS))('%s follows its model through late timers and jumps', (kind) => {
  const delays = fc.array(fc.integer({ min: 0, max: 60 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(steps, fc.oneof(fc.constant([0]), delays), (script, late) =>
      follow(KINDS[kind], script, late),
    ),
    { seed: 1750, numRuns: 200 },
  );
});
