import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { serveApp } from './server.js';
import { SOLID_APPS } from './solid-apps.js';
import { visit } from './visit.js';

/**
 * Each of the 26 primitives, in the shell and in the streamed part. That part also has a countdown
 * to a date that it loads, and reads five primitives of the module and five of the shell.
 */
const SAMPLES = 2 * 26 + 11;

describe.for(SOLID_APPS)('every primitive, streamed by $name', ({ sources, start }) => {
  let browser;
  let server;
  beforeAll(async () => {
    // Only a development build complains of a mismatch, or of a read or a write out of place.
    const app = { sources: [...sources, 'e2e/examples/streaming'], start };
    server = await serveApp(app, { NODE_ENV: 'development' });
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([server?.stop(), browser?.close()]));

  test.for([
    ['once all of it has come', 'end'],
    ['while it is still coming', 'shell-makeTimer'],
  ])('goes live when the page hydrates %s', async ([, lastId]) => {
    const { hydrate, values, keptNodes } = await visit(browser, server.url, lastId);
    expect(new Set(Object.values(await values()))).toEqual(new Set(['0']));

    hydrate();
    const stale = async () => Object.entries(await values()).filter(([, text]) => !(text > 0));
    await expect.poll(async () => Object.keys(await values()).length).toBe(SAMPLES);
    await expect.poll(stale).toEqual([]);
    expect(await keptNodes()).toBe(true);
  });

  test('has the time in HTML that is an hour old, and is then right in Tokyo', async () => {
    const url = `${server.url}/?at=${Date.now() - 3_601_000}`;
    const { hydrate, values, keptNodes } = await visit(browser, url, 'end', 'Asia/Tokyo');
    const inBothParts = (bid, left) => ({
      'shell-bid': bid,
      'shell-left': left,
      'streamed-bid': bid,
      'streamed-left': left,
    });
    expect(await values()).toEqual(inBothParts('vor 3 Minuten', '2:00:00'));

    hydrate();
    await expect.poll(values).toEqual(inBothParts('vor 1 Stunde', expect.stringMatching(/^59:/)));
    expect(await keptNodes()).toBe(true);
  });
});
