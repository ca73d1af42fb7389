import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { serveSource } from './servers.js';

export const FRAMEWORKS = ['React', 'Solid'];
export const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 360, height: 740 };

/**
 * Gives a test file a server and a browser. Returns the function that opens the page. A test fails
 * if its page logs an error or a warning, or asks any other server for anything.
 */
export function setUpVisits(serve = serveSource) {
  let server;
  let browser;
  let problems = [];

  beforeAll(async () => {
    server = await serve();
    browser = await launchChromium();
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  afterEach(async () => {
    const found = problems;
    await Promise.all(browser.contexts().map((context) => context.close()));
    problems = [];
    expect(found).toEqual([]);
  });

  return async function visit(demo = '', options = {}) {
    const page = await browser.newPage({ viewport: DESKTOP, locale: 'en-US', ...options });
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text());
    });
    await page.route(
      (url) => !url.href.startsWith(server.url),
      (route) => {
        problems.push(`Asked for ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(`${server.url}#${demo}`, { timeout: 90_000 });
    await pane(page, 'carry-over', 'Solid').locator('tick-lane').waitFor();
    return page;
  };
}

/** One framework's half of a demo. */
export const pane = (page, demo, name) =>
  page.locator(`#${demo}`).getByRole('group', { name, exact: true });

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** `expect`, retried for as long as a busy machine could need. */
export const eventually = (read) => expect.poll(read, { timeout: 45_000, interval: 50 });

export const textOf = (locator) => () => locator.textContent();

/** The first number in an element's text. */
export const numberIn = async (locator) =>
  Number((await locator.textContent()).replaceAll(',', '').match(/\d+/)?.[0]);

/** How full a bar is drawn, from 0 to 1. */
export const fillOf = (bar) =>
  bar.evaluate(async (element) => {
    // Bars are painted in frames, so let the latest change arrive.
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    return Number(element.style.getPropertyValue('--progress'));
  });

/** Records each text that an element shows from now on. Returns what reads the record. */
export async function recordTexts(locator) {
  const record = await locator.evaluateHandle((element) => {
    const texts = [];
    const note = () => texts.push({ text: element.textContent, at: performance.now() });
    new MutationObserver(note).observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return texts;
  });
  return () => record.jsonValue();
}

/** The page's own clock, against which recorded times can be compared. */
export const timeOn = (page) => page.evaluate(() => performance.now());
