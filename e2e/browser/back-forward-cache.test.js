/* global log, tickover */
import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { goBack, leave } from './exits.js';
import { siteIn } from './site.js';

const DELAY = 6000;

/** Starts a timer of each kind. Each logs its name when it is first called, after `delay`. */
function startTimers(delay) {
  const { countdown, deadline, debounce, interval, loop, poll, sleep, timeout } = tickover;
  const ownClock = { now: () => performance.now(), setTimeout, clearTimeout };
  const afterFirst = (call) => (run) => run.count > 1 && call();
  const starts = {
    timeout: (call) => timeout(call, delay),
    interval: (call) => interval(call, delay),
    loop: (call) => loop(afterFirst(call), delay),
    poll: (call) => poll(afterFirst(call), delay),
    debounce: (call) => debounce(call, delay)(),
    sleep: (call) => sleep(delay).then(call),
    deadline: (call) => deadline(call, Date.now() + delay),
    countdown: (onFinish) => countdown(delay, { onFinish }),
    frameClock: (call) => timeout(call, delay, { clock: tickover.frameClock }),
    idleClock: (call) => timeout(call, delay, { clock: tickover.idleClock }),
    'custom clock': (call) => timeout(call, delay, { clock: ownClock }),
  };
  for (const [name, start] of Object.entries(starts)) start(() => log.push(name));
  addEventListener('pagehide', () => log.push('left'));
  addEventListener('pageshow', () => setTimeout(() => log.push('back for 2 s'), 2000));
  return Object.keys(starts);
}

// Firefox and WebKit stop the timers of a page in the cache, while its time goes on.
describe.for(ENGINES)('the back-forward cache of %s', ([, launch]) => {
  const open = siteIn(launch);

  test('timers that fell due meanwhile are called on coming back', async () => {
    const page = await open();
    const kinds = await page.evaluate(startTimers, DELAY);
    await leave(page);
    await wait(DELAY);
    await goBack(page);

    // A page that was loaded afresh would have an empty log.
    await expect.poll(() => page.evaluate('log')).toContain('back for 2 s');
    const [first, ...rest] = await page.evaluate('log');
    const called = new Set(rest.slice(0, rest.indexOf('back for 2 s')));
    expect([first, called]).toEqual(['left', new Set(kinds)]);
  });
});
