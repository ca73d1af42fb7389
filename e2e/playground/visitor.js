import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { serveBuild } from './servers.js';

export const FRAMEWORKS = ['React', 'Solid'];
export const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 360, height: 740 };
export const SMALL_PHONE = { width: 320, height: 640 };

const NOON = '2027-06-01T12:00Z';

// Cheaper than having Playwright intercept each request.
const CHROMIUM_ARGS = ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];

/**
 * Gives a test file a server and a browser. Returns the function that opens an address, such as
 * `#toast`. With `stillClock`, the page's time moves only by `page.clock`. A test fails if its page
 * logs an error or a warning, or asks any other server for anything.
 */
export function setUpVisits(serve = serveBuild) {
  let server;
  let browser;
  const problems = [];
  /** By their settings. A new page costs more than most tests, so each is used again. */
  const pages = new Map();
  let current;

  beforeAll(async () => {
    [server, browser] = await Promise.all([serve(), launchChromium(CHROMIUM_ARGS)]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  afterEach(async () => {
    await current?.goto('about:blank');
    await current?.unrouteAll();
    await current?.mouse.move(0, 0);
    current = undefined;
    expect(problems.splice(0)).toEqual([]);
  });

  async function newPage({ stillClock, ...options }) {
    const settings = { viewport: DESKTOP, locale: 'en-US', timezoneId: 'UTC', ...options };
    // The clock would otherwise have to step through every frame of each timeline.
    if (stillClock) settings.reducedMotion = 'reduce';
    const page = await browser.newPage(settings);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    page.on('request', (request) => {
      if (!request.url().startsWith(server.url)) problems.push(`Asked for ${request.url()}`);
    });
    if (stillClock) {
      await page.clock.install({ time: '2027-06-01T11:00Z' });
      await page.clock.pauseAt(NOON);
    }
    return page;
  }

  return async function visit(address = '', options = {}) {
    const key = JSON.stringify(options);
    if (!pages.has(key)) pages.set(key, await newPage(options));
    const page = (current = pages.get(key));
    if (options.stillClock) await page.clock.setSystemTime(NOON);
    await page.goto(server.url + address, { timeout: 90_000 });
    await page.locator('#root *').first().waitFor({ state: 'attached' });
    return page;
  };
}

/** One framework's half of a demo. */
export const pane = (page, name) => page.getByRole('group', { name, exact: true });

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** `expect`, retried for as long as a busy machine could need. */
export const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 20 });

export const textOf = (locator) => () => locator.textContent();

/** The first number in an element's text. */
export const numberIn = async (locator) =>
  Number((await locator.textContent()).replaceAll(',', '').match(/\d+/)?.[0]);

/** How full a bar is drawn, from 0 to 1. */
export const fillOf = (bar) =>
  bar.evaluate((track) => {
    const widthOf = (element) => element?.getBoundingClientRect().width ?? 0;
    return widthOf(track.firstElementChild) / widthOf(track);
  });

/** The lengths in seconds of a timeline's marks. */
export const secondsOf = (marks) =>
  marks.evaluateAll((all) => all.map((mark) => Number(mark.dataset.seconds)));

/** Follows the link to a demo, and waits for it to be on show. */
export async function choose(page, demo) {
  await page.locator(`nav a[href="#${demo}"]`).click();
  await page.locator(`[data-demo="${demo}"]`).waitFor();
}
