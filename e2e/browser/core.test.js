import { describe, expect, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { CARRIED_OVER } from '../support/fixture/carry-over.js';
import { launchFirefox } from '../support/puppeteer.js';
import { launchWebKit } from '../support/webkit.js';
import { siteIn } from './site.js';

const onTime = (calls) => ({ seen: Array(calls).fill(true), early: 0 });

/** What must hold, the function in the fixture that tries it, and what that must see. */
const ANYWHERE = [
  ['carries progress over', 'carryOver', CARRIED_OVER],
  ['is never early at 60 ticks a second', 'fractionalInterval', onTime(30)],
  [
    'skips the ticks that a blocked thread missed',
    'blockedThread',
    { missedAtLeastTwo: true, calls: 3, early: 0 },
  ],
  [
    'runs timers that are due together in one task',
    'sharedWakeUp',
    ['a', 'b', 'promise', 'promise'],
  ],
  ['waits longer than a native timer can', 'longDelay', 'running'],
  ['counts down to 0 in steps', 'countdown', { last: 0, falls: true }],
  ['meets a deadline', 'deadline', 'due'],
  ["asks for the server's time, and takes one that is set", 'serverTime', [1, 2]],
  ['aborts work that takes too long', 'abortedWork', { error: 'TimeoutError', aborted: true }],
  ['hears an abort that an earlier listener stops', 'abortBehindListener', 'aborted'],
  ['runs while shown and online', 'conditions', onTime(2)],
  ["ticks on a clock made of the host's own functions", 'hostFunctions', onTime(2)],
  ['ticks on frameClock and idleClock', 'otherClocks', [onTime(2), onTime(2)]],
];
const ON_A_PAGE = [
  ['frameClock calls in animation frames', 'inFrames', onTime(3)],
  ['idleClock still calls on a page that is never idle', 'neverIdle', onTime(1)],
  ['a timer stopped on either clock never calls', 'stoppedOnOtherClocks', []],
  ['carries progress over with worker-timers as the clock', 'carryOverOnWorkerClock', CARRIED_OVER],
];

describe.for([
  ['Chromium', launchChromium],
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
])('%s', ([engine, launch]) => {
  const open = siteIn(launch);

  test.for([...ANYWHERE, ...ON_A_PAGE])('%s', async ([, name, expected]) => {
    const page = await open();
    expect(await page.evaluate(`checks.${name}()`)).toEqual(expected);
  });

  // WebKit has no `requestIdleCallback`.
  test.skipIf(engine === 'WebKit')('idleClock calls in idle callbacks', async () => {
    const page = await open();
    expect(await page.evaluate('checks.inIdleTime()')).toEqual(onTime(3));
  });

  test.for(ANYWHERE)('in a Web Worker, %s', async ([, name, expected]) => {
    const page = await open();
    expect(await page.evaluate(`inWorker('${name}')`)).toEqual(expected);
  });

  test('breaks no rule of a strict content security policy', async () => {
    const page = await open('/index.html?strict');
    for (const [, name, expected] of ANYWHERE) {
      expect(await page.evaluate(`checks.${name}()`)).toEqual(expected);
    }
    expect(await page.evaluate('violations')).toEqual([]);

    // The policy is in force, and a breach would have been seen.
    await page.evaluate(`void fetch('/index.html').catch(() => {})`);
    await expect.poll(() => page.evaluate('violations')).toEqual(['connect-src']);
  });

  test('loads from a script tag, with no bundler', async () => {
    const page = await open('/no-bundler.html');
    const text = () => page.evaluate(() => document.querySelector('output').textContent);
    await expect.poll(text).toBe('1 2 3 done');
  });
});
