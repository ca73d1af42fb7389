import { join } from 'node:path';
import { expect, test } from 'vitest';
import { siteIn } from '../browser/site.js';
import { launchChromium } from '../support/browsers.js';
import { copy, npmInstall } from '../support/project.js';
import { run } from '../support/run.js';
import { tarball } from '../support/tarball.js';

const open = siteIn(launchChromium, async () => {
  const folder = await copy(['e2e/examples/solid-2', 'e2e/examples/solid-dev']);
  await npmInstall(folder, [await tarball()]);
  await run(folder, 'npx', ['vite', 'build']);
  return join(folder, 'dist');
});

test('on Solid 2, built with solid({ dev: true }), a timer made in onSettled ticks', async () => {
  const page = await open();
  await expect.poll(() => page.locator('body').innerText()).toBe('3 ticks in development');
});
