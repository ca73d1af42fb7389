import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { serveApp } from './server.js';

const start = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'];
const APP = 'e2e/examples/next-hosts';

describe.for([
  { name: 'Next 15.5', sources: [APP, 'e2e/examples/next-15'], react: /^19\.2\.0-canary/ },
  { name: 'Next 16', sources: [APP], react: /^19\.[3-9]/ },
])('$name', ({ sources, react }) => {
  let server;
  beforeAll(async () => {
    server = await serveApp({ sources, start });
  });
  afterAll(() => server?.stop());

  test('timers run in the edge runtime, each in the context that started it', async () => {
    const response = await fetch(`${server.url}/edge`);
    expect([response.status, await response.text()]).toEqual([200, '["a","b"]']);
    expect(server.errors()).toBe('');
  });

  test('a removal behind a Suspense fallback flushes what waits, and ends a group', async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const click = (name) => page.getByRole('button', { name }).click();
    const state = () => page.evaluate('globalThis.timer && [timer.status, ...notes.sort()]');
    await page.goto(server.url);
    // A click does nothing until the page has hydrated.
    await expect.poll(() => click('Type').then(state)).toEqual(['running']);
    expect(await page.locator('main').getAttribute('data-react')).toMatch(react);

    await click('Suspend');
    await page.getByText('Loading').waitFor();
    expect(await state()).toEqual(['running']);
    await click('Remove');
    await expect.poll(state).toEqual(['stopped', 'saved', 'searched']);
  });
});
