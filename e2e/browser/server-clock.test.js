/* global auction, log, tickover */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { siteIn } from './site.js';

const HOUR = 3_600_000;
/** The server's clock is this far behind the machine's, which the browser reads. */
const FAST = 180_000;
/** The ms that answers take, in turn, before and after the server reads its clock. */
const DELAYS = [
  [50, 350],
  [10, 40],
  [150, 100],
];

async function timeServer() {
  const state = { ahead: -FAST, requests: 0 };
  const server = createServer(async (_, response) => {
    const [before, after] = DELAYS[state.requests++ % DELAYS.length];
    await wait(before);
    const time = Date.now() + state.ahead;
    await wait(after);
    response.writeHead(200, { 'access-control-allow-origin': '*' }).end(String(time));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return Object.assign(state, { url: `http://127.0.0.1:${server.address().port}` });
}

/** In the page: starts a countdown, and logs each 0 and each end with the ms that were really left. */
function startAuction({ url, ahead, endsIn }) {
  const machineNow = Date.now;
  const it = (globalThis.auction = { ahead, deviceShift: 0, roundTrips: [] });
  Date.now = () => machineNow() + it.deviceShift;
  const until = machineNow() + ahead + endsIn;
  const left = () => until - (machineNow() + it.ahead);

  const clock = tickover.serverClock(async ({ signal }) => {
    const sentAt = performance.now();
    const time = await (await fetch(url, { signal, cache: 'no-store' })).json();
    it.roundTrips.push(performance.now() - sentAt);
    return time;
  });
  const onFinish = () => log.push(['end', left()]);
  const timer = tickover.countdown({ until }, { clock, every: 10, onFinish });
  const noteZero = () => timer.remaining() || log.push(['zero', left()]);
  timer.subscribe(noteZero);
  noteZero();
  // Read between two true values, so that a stall of the thread is not taken for an error.
  it.read = () => ({ most: left(), shown: timer.remaining(), least: left() });
}

describe("Chromium, on a device whose clock is 3 minutes ahead of the server's", () => {
  const open = siteIn(launchChromium);

  async function start(endsIn) {
    const [server, page] = [await timeServer(), await open()];
    await page.evaluate(startAuction, { url: server.url, ahead: server.ahead, endsIn });
    return { server, page };
  }

  /**
   * Waits for the clock to have had `count` answers, and gives the error to allow. That is 100 ms,
   * unless the machine is so busy that no round trip took under 200: no clock can then do as well.
   */
  async function marginAfter(page, count) {
    const roundTrips = () => page.evaluate('auction.roundTrips');
    await expect.poll(async () => (await roundTrips()).length).toBeGreaterThanOrEqual(count);
    return Math.max(100, Math.min(...(await roundTrips()).slice(-3)) / 2 + 15);
  }

  async function expectRight(page, margin) {
    const { least, shown, most } = await page.evaluate('auction.read()');
    expect(shown).toBeGreaterThanOrEqual(Math.max(least, 0) - margin);
    expect(shown).toBeLessThanOrEqual(Math.max(most, 0) + margin);
  }

  test("a countdown keeps the server's time, and neither shows 0 nor ends early", async () => {
    const { page } = await start(10_000);
    const margin = await marginAfter(page, 3);
    await expectRight(page, margin);
    await expect.poll(() => page.evaluate('log.at(-1)?.[0]')).toBe('end');
    for (const [, left] of await page.evaluate('log')) expect(left).toBeLessThanOrEqual(margin);
  });

  test('setting the clock an hour ahead ends nothing', async () => {
    const { page } = await start(HOUR / 2);
    const margin = await marginAfter(page, 3);
    await page.evaluate((ms) => (auction.deviceShift = ms), HOUR);
    await expectRight(page, Math.max(margin, await marginAfter(page, 6)));
    expect(await page.evaluate('log')).toEqual([]);
  });

  test('after a sleep of an hour it is right once the server has answered', async () => {
    const { server, page } = await start(1.5 * HOUR);
    await marginAfter(page, 3);
    server.ahead += HOUR;
    await page.evaluate((shifts) => void Object.assign(auction, shifts), {
      ahead: server.ahead,
      deviceShift: HOUR,
    });
    await expectRight(page, await marginAfter(page, 6));
    expect(await page.evaluate('log')).toEqual([]);
  });
});
