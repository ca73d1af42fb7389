/* global log, tickover */
import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { hide } from './hide.js';
import { siteIn } from './site.js';

const BREAK = 2000;
const BREAKS = [
  ['paused', (page) => page.evaluate('loop.pause()'), (page) => page.evaluate('loop.resume()')],
  ['hidden', hide, (page) => page.bringToFront()],
];

/** Logs how much of the time since the frame before each frame's delta leaves out. */
function startLoop() {
  let previous = performance.now();
  globalThis.loop = tickover.frameLoop((delta) => {
    const now = performance.now();
    log.push(now - previous - delta);
    previous = now;
  });
}

describe.for(ENGINES)('frameLoop in %s', ([, launch]) => {
  const open = siteIn(launch);

  test.for(BREAKS)('leaves the time spent %s out of its deltas', async ([, leave, comeBack]) => {
    const page = await open();
    const frames = () => page.evaluate('log.length');
    await page.evaluate(startLoop);
    await expect.poll(frames).toBeGreaterThan(2);

    await leave(page);
    await wait(BREAK);
    await comeBack(page);
    const before = await frames();
    await expect.poll(frames).toBeGreaterThan(before + 2);

    const leftOut = await page.evaluate('log.reduce((sum, ms) => sum + ms)');
    expect(leftOut).toBeGreaterThan(BREAK - 100);
  });
});
