import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { writeSamplesOf } from '../../test/manual/support/samples.js';
import { ON_PAUSED_CLOCK } from '../browser/paused-clock.js';
import { siteIn } from '../browser/site.js';
import { launchChromium } from '../support/browsers.js';
import { fixture, stack } from '../support/project.js';
import { run } from '../support/run.js';
import { checkout } from '../support/tarball.js';

/** A project on that stack, with the fixture and the samples of the manual's page. */
export async function projectOn(stackName) {
  const folder = await fixture('other-stacks', stack(stackName));
  writeSamplesOf(join(checkout, 'docs/other-stacks.md'), folder);
  return folder;
}

/**
 * Builds `<name>-client.js` and `<name>-server.js` with Vite, for the tests of a suite. `open()` gives
 * a page with the server's HTML, on a clock that only the test moves. `html` is that HTML.
 */
export function viteApp(stackName, name, config) {
  const app = {};
  const openPage = siteIn(launchChromium, async () => {
    const folder = await projectOn(stackName);
    const vite = (...args) => run(folder, 'npx', ['vite', 'build', '--config', config, ...args]);
    await vite('--ssr', `${name}-server.js`, '--outDir', 'server');
    // It would never exit if a timer had started.
    app.html = (await run(folder, process.execPath, [`server/${name}-server.js`])).trim();
    const script = `<script type="module" src="${name}-client.js"></script>`;
    const page = `<!doctype html><meta charset="utf-8"><div id="root">${app.html}</div>${script}`;
    await writeFile(join(folder, 'index.html'), page);
    await vite();
    return join(folder, 'dist');
  });

  app.open = () => openPage('/index.html', ON_PAUSED_CLOCK);
  return app;
}
