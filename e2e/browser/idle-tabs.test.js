/* global log, tickover, users */
import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { launchFirefox } from '../support/puppeteer.js';
import { goBack } from './exits.js';
import { siteIn } from './site.js';
import { watchUser } from './watch-user.js';

const LIMIT = 4000;

/** Types for longer than the limit. Gives a time just before the last key. */
async function workPastLimit(page) {
  for (const end = Date.now() + LIMIT + 1500; ; await wait(200)) {
    const time = Date.now();
    await page.type('textarea', 'a');
    if (time > end) return time;
  }
}

/** Runs in the page. Starts an idle timer for each entry, which logs its changes by that name. */
function startUsers(limit, optionsByName) {
  globalThis.users = {};
  for (const [name, { paused, stored, ...options }] of Object.entries(optionsByName)) {
    const note = (state) => () => log.push({ name, state, at: Date.now() });
    users[name] = tickover.idle(limit, {
      ...options,
      lastActive: stored && (() => Number(localStorage[stored]) || undefined),
      onIdle: note('idle'),
      onActive: note('active'),
    });
    if (paused) users[name].pause();
  }
}

const changesOf = async (page, name) =>
  (await page.evaluate('log')).filter((it) => it.name === name);

/** Waits for a timer to go idle, which must be its first change, and no sooner than `earliest`. */
async function expectIdle(page, name, earliest = 0) {
  await expect.poll(() => changesOf(page, name)).not.toEqual([]);
  const [{ state, at }] = await changesOf(page, name);
  expect(state, name).toBe('idle');
  expect(at, name).toBeGreaterThanOrEqual(earliest);
}

/** Runs in a hidden page. Resolves just as the browser has woken its throttled timers. */
async function throttledWakeUp() {
  await new Promise((resolve) => {
    (function next(before = performance.now()) {
      setTimeout(() => (performance.now() - before > 500 ? resolve() : next()), 10);
    })();
  });
}

describe.for(ENGINES)('idle timers in real tabs of %s', ([engine, launch]) => {
  const open = siteIn(launch);

  /** Opens them all before any timer starts, since that may take a busy machine the whole limit. */
  async function openTabs(count) {
    const pages = [];
    while (pages.length < count) pages.push(await open('/desk.html'));
    return pages;
  }

  test('work in one tab keeps its channel active, and one click ends every warning', async () => {
    const pages = await openTabs(3);
    const watch = (page, channel) =>
      watchUser(page, 300_000 + LIMIT, { warnBefore: 300_000, channel });
    const stranger = await watch(pages[0], 'another app');
    const session = [await watch(pages[1], 'session'), await watch(pages[2], 'session')];

    await workPastLimit(pages[2]);
    for (const changes of session) expect(await changes()).toEqual([]);
    expect(await pages[1].evaluate('document.visibilityState')).toBe('hidden');
    await expect.poll(stranger).toEqual(['warning']);

    for (const changes of session) await expect.poll(changes).toEqual(['warning']);
    await pages[2].click('button');
    for (const changes of session) {
      await expect.poll(async () => (await changes()).slice(0, 2)).toEqual(['warning', 'active']);
    }
    expect(await stranger()).toEqual(['warning']);
  });

  test('a paused timer tells of work and hears of it, and resuming is no work', async () => {
    const [behind, front] = await openTabs(2);
    await behind.evaluate(startUsers, LIMIT, {
      told: { channel: 'paused in front' },
      hears: { channel: 'paused behind' },
      absent: { channel: 'nobody', events: [], paused: true },
    });
    await front.evaluate(startUsers, LIMIT, {
      tells: { channel: 'paused in front', paused: true },
      works: { channel: 'paused behind' },
      absent: { channel: 'nobody', events: [] },
    });
    // By then enough of its limit is used up to be missed afterwards.
    await behind.evaluate('void setTimeout(users.hears.pause, 1000)');

    const lastKey = await workPastLimit(front);
    await expectIdle(front, 'absent');
    await behind.evaluate('users.hears.resume(), users.absent.resume()');

    await expectIdle(behind, 'told', lastKey + LIMIT);
    await expectIdle(behind, 'hears', lastKey + LIMIT);
    expect(await changesOf(front, 'absent')).toHaveLength(1);
  });

  test('a timer that starts paused tells of work', async () => {
    const [behind, front] = await openTabs(2);
    await front.evaluate(startUsers, false, { tells: { channel: 'session' } });
    await behind.evaluate(startUsers, LIMIT, { told: { channel: 'session' } });

    await expectIdle(behind, 'told', (await workPastLimit(front)) + LIMIT);
  });

  // It needs Chromium's throttling, which wakes all of a hidden tab's timers on whole seconds.
  test.runIf(engine === 'Chromium')(
    'a throttled tab follows a sign-out to a page on its channel',
    async () => {
      const [behind, front] = await openTabs(2);
      await behind.evaluate(throttledWakeUp);
      // It ends just after a wake-up, so the sign-in page is heard from before this tab's timer fires.
      const limit = 3100;
      await front.evaluate((limit) => {
        tickover.idle(limit, { channel: 'session', onIdle: () => location.assign('sign-in.html') });
      }, limit);
      await behind.evaluate(throttledWakeUp);
      await behind.evaluate(startUsers, limit, { user: { channel: 'session' } });

      await expectIdle(behind, 'user');
      await expect.poll(() => front.evaluate('location.pathname')).toBe('/sign-in.html');
    },
  );

  /** Leaves `page` for another of the app, calls `work`, and goes back. Gives what `work` gave. */
  async function leaveAndComeBack(page, work) {
    await page.goto(`${page.url()}?another`);
    const result = await work();
    await goBack(page);
    // A page that was loaded afresh would have none.
    await expect.poll(() => page.evaluate('typeof users')).toBe('object');
    return result;
  }

  test('after Back, a lastActive function tells of work on another page', async () => {
    const page = await open('/desk.html');
    await page.evaluate(startUsers, LIMIT, {
      works: { stored: 'typedAt' },
      absent: { stored: 'none' },
    });
    const lastKey = await leaveAndComeBack(page, async () => {
      await page.evaluate(() =>
        addEventListener('input', () => (localStorage.typedAt = Date.now())),
      );
      return workPastLimit(page);
    });

    await expectIdle(page, 'absent');
    await expectIdle(page, 'works', lastKey + LIMIT);
  });

  // The others drop a page from their cache when it is sent a message.
  test.runIf(engine === 'WebKit')('after Back, another tab tells of work there', async () => {
    const [other, page] = await openTabs(2);
    const users = { works: { channel: 'session' }, absent: { channel: 'nobody', events: [] } };
    for (const each of [other, page]) await each.evaluate(startUsers, LIMIT, users);
    const lastKey = await leaveAndComeBack(page, async () => {
      await other.bringToFront();
      return workPastLimit(other).finally(() => page.bringToFront());
    });

    await expectIdle(page, 'absent');
    await expectIdle(page, 'works', lastKey + LIMIT);
  });
});

describe('Firefox with all cookies blocked', () => {
  const open = siteIn(() => launchFirefox({ 'network.cookie.cookieBehavior': 2 }));

  test('lets a timer on a channel count alone, and that is logged once', async () => {
    const page = await open('/desk.html');
    await page.evaluate(() => {
      globalThis.logged = [];
      console.error = (message) => globalThis.logged.push(message);
    });
    await page.evaluate(startUsers, 500, { a: { channel: 'session' }, b: { channel: 'session' } });

    await expectIdle(page, 'a');
    await expectIdle(page, 'b');
    expect(await page.evaluate('logged')).toEqual([
      expect.stringMatching(/this tab counts alone.*SecurityError/),
    ]);
  });
});
