import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { siteIn } from '../browser/site.js';
import { ENGINES } from '../support/engines.js';
import { fixture, stack } from '../support/project.js';

/** A pixel of the bar, in ms. */
const SLACK = 60;

async function buildSite(stackName) {
  const folder = await fixture('examples', stack(stackName));
  await build({
    entryPoints: [join(folder, 'progress.js')],
    outfile: join(folder, 'client.js'),
    absWorkingDir: folder,
    bundle: true,
    alias: stackName === 'solid-2' ? { 'solid-js/web': '@solidjs/web' } : {},
  });
  await writeFile(
    join(folder, 'index.html'),
    '<!doctype html><body><script src="client.js"></script>',
  );
  return folder;
}

describe.for(ENGINES)('in %s', ([engine, launch]) => {
  describe.for(['solid-1.9', 'solid-2'])('on %s, a progress bar', (stackName) => {
    const open = siteIn(launch, () => buildSite(stackName));

    test.for([
      ['that is shown at once', 'atOnce'],
      ['beside something that loads', 'underBoundary'],
      ['in children that are shown later', 'inChildren'],
    ])('%s follows its timer', async ([, name]) => {
      const page = await open();
      async function expectInStep(when) {
        const { before, drawn, after } = await page.evaluate('measure()');
        expect(drawn, when).toBeGreaterThan(before - SLACK);
        expect(drawn, when).toBeLessThan(after + SLACK);
      }

      await page.evaluate(`show('${name}')`);
      await wait(400);
      expect(await page.evaluate('isShown()')).toBe(name === 'atOnce');
      await page.evaluate('reveal()');
      await expect.poll(() => page.evaluate('isShown()')).toBe(true);
      await expectInStep('when it is shown');
      await wait(400);
      await expectInStep('later');
      await page.evaluate('timer.pause()');
      await wait(200);
      await expectInStep('while paused');
    });

    // Firefox moves such an animation along with its element.
    test.skipIf(engine === 'Firefox')(
      'with a plain animate() in its ref falls behind',
      async () => {
        const page = await open();
        await page.evaluate(`show('underBoundary', true)`);
        await wait(1000);
        await page.evaluate('reveal()');
        await expect.poll(() => page.evaluate('isShown()')).toBe(true);
        const { before, drawn } = await page.evaluate('measure()');
        expect(drawn).toBeLessThan(before - SLACK);
      },
    );
  });
});
