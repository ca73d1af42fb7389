import { setTimeout as wait } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { serveApp, startServer } from './server.js';
import { SOLID_APPS } from './solid-apps.js';
import { visit } from './visit.js';

const APPS = [
  {
    name: 'Next.js',
    sources: ['examples/next'],
    start: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
  },
  ...SOLID_APPS,
];

const FROM_SERVER = { time: '…', beats: '0', stock: '…', offer: '10:00' };

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

describe.for(APPS)('$name', (app) => {
  let server;
  beforeAll(async () => {
    server = await serveApp(app);
  });
  afterAll(() => server?.stop());

  test('hydrates late with no mismatch, and then shows live values', async () => {
    const { hydrate, values, keptNodes } = await visit(browser, server.url, 'offer');
    await wait(2000);
    expect(await values()).toEqual(FROM_SERVER);

    hydrate();
    await expect.poll(values).toEqual({
      time: expect.stringMatching(/^\d\d:\d\d$/),
      beats: expect.stringMatching(/^[1-9]/),
      stock: expect.stringMatching(/^\d+$/),
      offer: expect.stringMatching(/^09:/),
    });
    const first = await values();
    for (const name of ['beats', 'stock', 'offer']) {
      await expect.poll(async () => (await values())[name]).not.toBe(first[name]);
    }
    expect(await keptNodes()).toBe(true);
  });

  test('keeps beating while the slider moves, and stops when told to', async () => {
    const { page, hydrate, values } = await visit(browser, server.url, 'offer');
    const beats = async () => Number((await values()).beats);
    hydrate();
    await expect.poll(beats).toBeGreaterThan(0);

    // A timer that restarted on each change would never fire.
    const before = await beats();
    const nudge = () => page.getByRole('slider').press('ArrowRight').then(beats);
    await expect.poll(nudge).toBeGreaterThan(before + 1);
    expect(await page.locator('label').textContent()).not.toContain('1000 ms');

    await page.getByRole('button', { name: 'Stop' }).click();
    await page.getByRole('button', { name: 'Start' }).waitFor();
    const stoppedAt = await beats();
    await wait(1500);
    expect(await beats()).toBe(stoppedAt);
  });

  test.runIf(app.name === 'Next.js')(
    'has the time in old HTML, and is then right in Tokyo',
    async () => {
      const url = `${server.url}/auction`;
      const html = await fetch(url);
      expect(html.headers.get('x-nextjs-prerender')).toMatch(/^1/);
      const endsAt = Number(/data-ends-at="(\d+)"/.exec(await html.text())[1]);
      const { page, hydrate, values, keptNodes } = await visit(browser, url, 'left', 'Asia/Tokyo');
      // Three times 24 hours are two or four calendar days on a few nights of the year.
      const listed = expect.stringMatching(/^vor \d Tagen|vorgestern$/);
      expect(await values()).toEqual({ listed, bid: 'vor 3 Minuten', left: '2:00:00' });

      await page.route('**/api/time', (route) => route.fulfill({ json: endsAt - 3_599_000 }));
      hydrate();
      const left = expect.stringMatching(/^59:\d\d$/);
      await expect.poll(values).toEqual({ listed, bid: 'vor 1 Stunde', left });
      expect([await keptNodes(), server.errors()]).toEqual([true, '']);
    },
  );

  test("serves Tickover's production build, which has errors but no advice", async () => {
    const read = async (path) => (await fetch(new URL(path, server.url))).text();
    const scripts = [...(await read('/')).matchAll(/<script[^>]* src="(.+?)"/g)];
    const code = (await Promise.all(scripts.map(([, path]) => read(path)))).join();
    expect(code.includes('tickover: invalid')).toBe(true);
    expect(code.includes('Give controller.signal')).toBe(false);
  });

  test('leaves no timer on the server after 1,000 renders', async () => {
    for (let count = 0; count < 1000; count++) {
      const sent = Date.now();
      const html = await (await fetch(server.url)).text();
      // Rendered for this request, not served from a cache.
      const renderedAt = /data-ends-at="(\d+)"/.exec(html)[1] - 600_000;
      expect(renderedAt).toBeGreaterThanOrEqual(sent);
    }
    await expect.poll(server.timers).toBe(0);
    expect(server.errors()).toBe('');
  });
});

test('the count of timers sees one that a server leaves running', async () => {
  const script = `setInterval(() => {}, 1000); console.log('http://127.0.0.1:0')`;
  const server = await startServer(import.meta.dirname, ['--eval', script]);
  onTestFinished(server.stop);
  expect(await server.timers()).toBe(1);
});
