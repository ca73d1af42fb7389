import { once } from 'node:events';
import { cp, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { fixture, stack } from '../support/project.js';
import { launchFirefox } from '../support/puppeteer.js';

// The image is the favicon, which Firefox asks for by itself.
const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; img-src 'self'; require-trusted-types-for 'script'";

/** Firefox runs the production build and the other engines the default one, so no test runs twice. */
const entryFor = (launch) => (launch === launchFirefox ? 'index.production.js' : 'index.js');

/** The fixture as a static site. Only the `worker-timers` recipe goes through a bundler. */
async function buildCoreSite(entry) {
  const project = await stack('worker-timers');
  const folder = await fixture('browser', project);
  await cp(join(project, 'node_modules/tickover/dist', entry), join(folder, 'tickover.js'));
  const entryPoints = [join(folder, 'worker-clock.js')];
  await build({ entryPoints, outdir: join(folder, 'bundled'), bundle: true, format: 'esm' });
  return folder;
}

async function serve(folder, api) {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    if (pathname.startsWith('/api/')) return api(request, response);
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    response.setHeader('content-type', pathname.endsWith('.js') ? 'text/javascript' : 'text/html');
    if (searchParams.has('strict')) response.setHeader('content-security-policy', STRICT_POLICY);
    response.writeHead(body || pathname === '/favicon.ico' ? 200 : 404).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * Serves the folder that `buildSite` gives to a browser, for the tests of a suite. Gives the function
 * that opens a page, whose uncaught errors fail the test. Its `beforeLoad` gets the page still blank,
 * and its other options go to the driver's `newPage`. Requests under `/api/` go to `api`.
 */
export function siteIn(launch, buildSite = () => buildCoreSite(entryFor(launch)), api = undefined) {
  let browser;
  let server;
  beforeAll(async () => {
    server = await serve(await buildSite(), api);
    browser = await launch();
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  return async (path = '/index.html', { beforeLoad, ...options } = {}) => {
    const page = await browser.newPage(options);
    const errors = [];
    // Firefox also reports breaches of the policy here. The page lists those itself.
    page.on(
      'pageerror',
      ({ message }) => /^Content-Security/.test(message) || errors.push(message),
    );
    onTestFinished(async () => {
      if (!page.isClosed()) await page.close();
      expect(errors).toEqual([]);
    });
    await beforeLoad?.(page);
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    return page;
  };
}
