import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { siteIn } from '../browser/site.js';
import { launchChromium } from '../support/browsers.js';
import { buildFor } from '../support/builds.js';
import { fixture, stack } from '../support/project.js';
import { report } from '../support/run.js';

const productionFor = (stackName) => ({
  conditions: [buildFor(stackName), 'module'],
  bundle: true,
  jsx: 'automatic',
  define: { 'process.env.NODE_ENV': '"production"' },
  logLevel: 'error',
});

/** Far from the visitor, whom the tests put in California and give French. */
const SERVER_ENV = { TZ: 'Asia/Tokyo', LC_ALL: 'de_DE.UTF-8' };

const html = (markup) =>
  `<!doctype html><meta charset="utf-8"><div id="root">${markup}</div><script src="client.js"></script>`;

/** Writes `<name>.html` for each entry of the JSON that the server's script prints. */
async function renderPages(folder, server, options) {
  const outfile = join(folder, 'server.cjs');
  await build({ ...options, entryPoints: [join(folder, server)], outfile, platform: 'node' });
  for (const [name, markup] of Object.entries(await report(folder, [outfile], SERVER_ENV))) {
    await writeFile(join(folder, `${name}.html`), html(markup));
  }
}

/** Serves a production build of the fixture's `client` script to Chromium. See `siteIn`. */
export function reactSite(stackName, { client, server }) {
  return siteIn(launchChromium, async () => {
    const folder = await fixture('react', stack(stackName));
    const outfile = join(folder, 'client.js');
    const options = productionFor(stackName);
    await build({ ...options, entryPoints: [join(folder, client)], outfile });
    await writeFile(join(folder, 'index.html'), html(''));
    if (server) await renderPages(folder, server, options);
    return folder;
  });
}
