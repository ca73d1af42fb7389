import { describe, expect, test } from 'vitest';
import { viteApp } from './app.js';

const SERVER_VALUES = { 'preact-10': 'ignored', 'preact-11': 'used' };

describe.for(Object.keys(SERVER_VALUES))('%s', (name) => {
  const app = viteApp(name, 'preact', 'vite.config.js');

  test(`on the server, serverValue and serverNow are ${SERVER_VALUES[name]}`, () => {
    const [, json] = /<!--(.+)-->$/.exec(app.html);
    expect(JSON.parse(json)).toEqual(
      SERVER_VALUES[name] === 'used'
        ? { serverValue: '5', serverNow: '7', readsDom: 'true' }
        : {
            serverValue: expect.stringMatching(/^\d{13}$/),
            serverNow: expect.stringMatching(/^\d{13}$/),
            readsDom: 'ReferenceError: document is not defined',
          },
    );
  });

  test('the hooks run after hydration, follow their arguments, and end with it', async () => {
    const page = await app.open();
    async function shownAfter(ms) {
      await page.clock.runFor(ms);
      return JSON.parse(await page.locator('output').textContent());
    }
    const first = { ticks: 0, left: 3000, query: 'a', job: 'A', state: 'saved', user: 'active' };
    // Preact runs effects after the first frame.
    expect(await shownAfter(250)).toEqual({ ...first, ago: '2 minutes ago' });

    await page.getByRole('button').dispatchEvent('click');
    expect(await shownAfter(100)).toMatchObject({ ticks: 0, query: 'a', state: 'waiting' });
    expect(await shownAfter(1300)).toMatchObject({ ticks: 0, left: 2000, query: 'b', job: 'B' });
    expect(await shownAfter(250)).toMatchObject({ ticks: 1, state: 'saved' });
    expect(await shownAfter(60_000)).toMatchObject({ left: 0, user: 'idle', ago: '3 minutes ago' });

    await page.evaluate('unmount()');
    const calls = await page.evaluate('calls');
    await page.clock.runFor(60_000);
    expect(calls.filter((call) => call.startsWith('save'))).toEqual(['save b']);
    expect(await page.evaluate('calls')).toEqual(calls);
  });
});
