import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { launchFirefox, launchThrottlingChromium } from '../support/puppeteer.js';
import { launchWebKit } from '../support/webkit.js';
import { hide } from './hide.js';
import { siteIn } from './site.js';

/** Starts the fixture's probes and lets them tick. Gives the function that reads them. */
async function startProbes(page, condition) {
  await page.evaluate((name) => globalThis.probes.start(name), condition);
  const read = () => page.evaluate('probes.read()');
  await expect.poll(async () => (await read()).ticks).toBeGreaterThan(0);
  return read;
}

/** Checks that nothing moves between `hold` and `release`, and that all of it does afterwards. */
async function expectPause(read, hold, release) {
  await hold();
  await expect.poll(read).toMatchObject({ status: 'paused' });
  const held = await read();
  await wait(1500);
  expect(await read()).toEqual(held);

  await release();
  for (const name of ['ticks', 'polls', 'elapsed']) {
    await expect.poll(async () => (await read())[name]).toBeGreaterThan(held[name]);
  }
}

describe('Chromium', () => {
  const open = siteIn(launchChromium);

  test('`offline` pauses timers until the network is back', async () => {
    const page = await open();
    const setOffline = (offline) => () => page.context().setOffline(offline);
    await expectPause(await startProbes(page, 'offline'), setOffline(true), setOffline(false));
  });
});

describe('Chromium with throttling', () => {
  const open = siteIn(launchThrottlingChromium);
  testHiddenTab(open);

  test('a frozen page resumes with one late tick, and a stopwatch that lost nothing', async () => {
    const page = await open();
    const read = await startProbes(page);
    const session = await page.createCDPSession();
    const before = await read();

    await session.send('Page.setWebLifecycleState', { state: 'frozen' });
    await wait(3000);
    await session.send('Page.setWebLifecycleState', { state: 'active' });

    // Throttling alone would miss about 10 ticks at a time, and a burst of catching up none.
    await expect.poll(async () => (await read()).mostMissed).toBeGreaterThanOrEqual(20);
    const resumed = await read();
    expect(resumed.elapsed - before.elapsed).toBeGreaterThanOrEqual(2900);
    expect(resumed.ticks + resumed.mostMissed).toBeLessThanOrEqual(resumed.elapsed / 100 + 2);
    await expect.poll(async () => (await read()).ticks).toBeGreaterThan(resumed.ticks);
  });
});

describe('Firefox', () => testHiddenTab(siteIn(launchFirefox)));
describe('WebKit', () => testHiddenTab(siteIn(launchWebKit)));

function testHiddenTab(open) {
  test('`pageHidden` pauses timers until the tab is shown', async () => {
    const page = await open();
    const read = await startProbes(page, 'pageHidden');
    await expectPause(
      read,
      () => hide(page),
      () => page.bringToFront(),
    );
  });

  test('worker-timers as the clock keeps ticking in a throttled tab', async () => {
    const page = await open();
    await hide(page);
    // Unthrottled, both clocks tick 3 times. Throttling may take some seconds to set in.
    const race = () => page.evaluate('probes.raceWorkerClock()');
    await expect.poll(race, { timeout: 60_000 }).toBeGreaterThan(15);
  });
}
