/* global log, tickover */
import { describe, expect, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { NOON, ON_PAUSED_CLOCK } from './paused-clock.js';
import { siteIn } from './site.js';

describe("Playwright's page.clock, installed before the page loads", () => {
  const open = siteIn(launchChromium);

  /** Runs `script` on a new page. Gives its clock, and what runs that on and then reads the log. */
  async function start(script, argument = NOON) {
    const page = await open('/index.html', ON_PAUSED_CLOCK);
    await page.evaluate(script, argument);
    const logAfter = (ms) => page.clock.runFor(ms).then(() => page.evaluate('log'));
    return { clock: page.clock, logAfter };
  }

  test('drives intervals to the millisecond, even if they start together', async () => {
    const { logAfter } = await start((noon) => {
      for (const delay of [100, 105]) tickover.interval(() => log.push(Date.now() - noon), delay);
    });
    expect(await logAfter(99)).toEqual([]);
    expect(await logAfter(1)).toEqual([100]);
    expect(await logAfter(215)).toEqual([100, 105, 200, 210, 300, 315]);
  });

  test('carries progress over', async () => {
    const { logAfter } = await start((noon) => {
      const timer = tickover.timeout(() => log.push(Date.now() - noon), 1000);
      setTimeout(() => timer.setDelay(2000), 250);
    });
    expect(await logAfter(5000)).toEqual([1750]);
  });

  test.for([
    ['a duration', 3000],
    ['a time of day', { until: NOON + 3000 }],
  ])('steps a countdown of %s on each second', async ([, length]) => {
    const { logAfter } = await start((length) => {
      const began = Date.now();
      const timer = tickover.countdown(length);
      timer.subscribe(() => log.push([Date.now() - began, timer.remaining(), timer.status]));
    }, length);
    expect(await logAfter(3000)).toEqual([
      [1000, 2000, 'running'],
      [2000, 1000, 'running'],
      [3000, 0, 'finished'],
    ]);
  });

  test('fires a deadline at its time', async () => {
    const { logAfter } = await start((noon) => {
      tickover.deadline(() => log.push(Date.now() - noon), noon + 5250);
    });
    expect(await logAfter(5249)).toEqual([]);
    expect(await logAfter(1)).toEqual([5250]);
  });

  test('fires the deadlines that `setSystemTime` passes, by their times, within a second', async () => {
    const { clock, logAfter } = await start((noon) => {
      for (const seconds of [120, 105, 600]) {
        tickover.deadline(() => log.push(seconds), noon + seconds * 1000);
      }
    });
    await clock.setSystemTime(NOON + 300_000);
    expect(await logAfter(1000)).toEqual([105, 120]);
  });
});
