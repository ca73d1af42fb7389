import { beforeAll, describe, expect, test } from 'vitest';
import { BUILDS, buildFor } from '../support/builds.js';
import { fixture, stack } from '../support/project.js';
import { report } from '../support/run.js';
import { FRAMEWORK_STACKS, frameworkOf } from '../support/stacks.js';

const NOTHING = { timers: 0, listeners: 0 };

describe.concurrent.for(FRAMEWORK_STACKS)('%s', { timeout: 600_000 }, (name) => {
  const framework = frameworkOf(name);
  const asClient = ['--expose-gc', ...(framework === 'solid' ? ['--conditions=browser'] : [])];
  let runScript;
  beforeAll(async () => {
    const folder = await fixture('leaks', stack(name));
    runScript = (script, flags = []) =>
      report(folder, [...flags, ...BUILDS[buildFor(name)], `${framework}-${script}.js`], {
        NODE_ENV: 'production',
      });
  });

  test('10,000 mounts of each export leave no timer, listener or callback', async () => {
    const { exported, results, control } = await runScript('client', asClient);
    const clean = { ran: true, ...NOTHING, callbacks: 0 };
    expect(results).toEqual(Object.fromEntries(exported.map((it) => [it, clean])));
    expect(Object.values(control)).not.toContain(0);
  });

  test('1,000 server renders of each export start no timer and add no listener', async () => {
    expect(await runScript('server')).toEqual({ each: 1000, during: NOTHING, after: NOTHING });
  });

  if (framework === 'solid') {
    test('createPolled does not grow over 100,000 ticks', async () => {
      const { total, bytesPerTick } = await runScript('long-run', asClient);
      expect(total).toBe(200_000);
      // One pointer kept per tick would be 8.
      expect(bytesPerTick).toBeLessThan(4);
    });
  }
});
