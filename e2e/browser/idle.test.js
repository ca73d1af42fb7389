/* global log, tickover */
import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { ENGINES } from '../support/engines.js';
import { NOON, ON_PAUSED_CLOCK } from './paused-clock.js';
import { siteIn } from './site.js';

/** Starts an idle timer that logs its changes, and that the page's button activates. */
async function watchUser(page, ms, options) {
  const start = ([ms, options]) => {
    const user = tickover.idle(ms, {
      ...options,
      onWarn: () => log.push('warning'),
      onIdle: () => log.push('idle'),
      onActive: () => log.push('active'),
    });
    document.querySelector('button').onclick = user.activate;
  };
  await page.evaluate(start, [ms, options]);
  return () => page.evaluate('log');
}

/** Scrolls the inner pane with no wheel, key or pointer, as its scrollbar may. */
function scrollPane() {
  const pane = document.querySelector('section');
  pane.scrollTop += 50;
  return new Promise((resolve) => (pane.onscroll = () => resolve()));
}

describe('an idle timer in one tab', () => {
  const open = siteIn(launchChromium);

  test.for([
    ['types', (page) => page.keyboard.press('a')],
    ['scrolls an inner pane', (page) => page.evaluate(scrollPane)],
  ])('a user who only %s stays active, until they stop', async ([, work]) => {
    const page = await open('/desk.html', ON_PAUSED_CLOCK);
    await page.focus('textarea');
    const changes = await watchUser(page, 10_000);

    for (let times = 0; times < 4; times++) {
      await work(page);
      await page.clock.runFor(9999);
    }
    expect(await changes()).toEqual([]);
    await page.clock.runFor(1);
    expect(await changes()).toEqual(['idle']);
  });

  test('a click just after eight hours of sleep finds the user idle, with no warning', async () => {
    const page = await open('/desk.html', ON_PAUSED_CLOCK);
    const changes = await watchUser(page, 900_000, { warnBefore: 60_000 });

    await page.clock.setSystemTime(NOON + 8 * 3_600_000);
    await page.clock.runFor(300);
    await page.mouse.click(400, 400);
    expect(await changes()).toEqual(['idle', 'active']);
  });
});

describe.for(ENGINES)('idle timers in real tabs of %s', ([, launch]) => {
  const open = siteIn(launch);

  /** A tab on each channel, the last in front. Each warns after 4 s, for longer than the test. */
  async function openTabs(channels) {
    const tabs = [];
    for (const channel of channels) tabs.push({ channel, page: await open('/desk.html') });
    // Only now, since a busy machine may take those 4 s to open a tab.
    for (const tab of tabs) {
      const options = { warnBefore: 300_000, channel: tab.channel };
      tab.changes = await watchUser(tab.page, 304_000, options);
    }
    return tabs;
  }

  test('work in one tab keeps its channel active, and one click ends every warning', async () => {
    const [stranger, behind, front] = await openTabs(['another app', 'session', 'session']);

    for (const end = Date.now() + 10_000; Date.now() < end; await wait(200)) {
      await front.page.type('textarea', 'a');
    }
    expect(await behind.page.evaluate('document.visibilityState')).toBe('hidden');
    expect(await stranger.changes()).toEqual(['warning']);
    for (const { changes } of [front, behind]) expect(await changes()).toEqual([]);

    for (const { changes } of [front, behind]) await expect.poll(changes).toEqual(['warning']);
    await front.page.click('button');
    for (const { changes } of [front, behind]) {
      await expect.poll(async () => (await changes()).slice(0, 2)).toEqual(['warning', 'active']);
    }
    expect(await stranger.changes()).toEqual(['warning']);
  });
});
