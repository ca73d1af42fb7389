import fc from 'fast-check';
import { countdown } from 'tickover';
import { expect, test } from 'vitest';
import { HOUR, NOON, world } from './world.js';

const step = fc.oneof(
  fc.tuple(fc.constant('pass'), fc.integer({ min: 1, max: 1500 })),
  fc.tuple(fc.constant('setDeviceClock'), fc.constantFrom(-HOUR, -2000, 700, HOUR)),
  fc.tuple(fc.constant('sleep'), fc.constantFrom(1500, 30_000, HOUR)),
  fc.tuple(fc.constant('start'), fc.integer({ min: -1000, max: 60_000 })),
  fc.tuple(fc.constant('stopAll')),
);

test('while the server answers, no order of sleeps and clock changes ends a date early or leaves it running', async () => {
  const property = async (fast, steps) => {
    const it = world({ fast });
    const timers = [];
    const early = [];
    function start(ms) {
      const until = it.server.now() + ms;
      const check = (isOver) => isOver && it.server.now() < until && early.push(until - NOON);
      const timer = countdown({ until }, { ...it.options, onFinish: () => check(true) });
      timer.subscribe(() => check(timer.status === 'running' && !timer.remaining()));
      timers.push({ timer, until });
    }
    const actions = { ...it, start, stopAll: it.options.group.stopAll };
    for (const [name, ms] of steps) await actions[name](ms);
    // A jump that a later one undoes cannot be seen from the device, so the last one is a large one.
    it.setDeviceClock(1000 * HOUR);
    await it.pass(1500);

    const running = timers.filter(({ timer }) => timer.status === 'running');
    const left = running.map(({ until }) => Math.ceil((until - it.server.now()) / 1000) * 1000);
    expect([early, running.map(({ timer }) => timer.remaining())]).toEqual([[], left]);
    expect(left).not.toContain(0);
    actions.stopAll();
    expect(it.device.pending()).toEqual([]);
  };
  const fast = fc.constantFrom(-HOUR, 0, 180_000);
  await fc.assert(
    fc.asyncProperty(fast, fc.array(step, { maxLength: 20, size: 'max' }), property),
    { seed: 1, numRuns: 200 },
  );
});
