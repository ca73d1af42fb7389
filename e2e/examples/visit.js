import { expect, onTestFinished } from 'vitest';

/**
 * Opens a page as far as the element `lastId`, with its scripts held back until `hydrate()`.
 * A complaint in the console fails the test. The zone is far from the server's, so that a time
 * rendered there would not match.
 */
export async function visit(browser, url, lastId, timezoneId = 'Asia/Kathmandu') {
  const page = await browser.newPage({ timezoneId, locale: 'de-DE' });
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => {
    if (['warning', 'error'].includes(message.type())) complaints.push(message.text());
  });
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });

  let hydrate;
  const released = new Promise((resolve) => (hydrate = resolve));
  await page.route(/\.js(\?|$)/, (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator(`#${lastId}`).waitFor();

  const serverNodes = await page.evaluateHandle(() => [...document.querySelectorAll('b[id]')]);
  // A mismatch would replace them.
  const keptNodes = () => serverNodes.evaluate((all) => all.every((node) => node.isConnected));
  const values = () =>
    page.$$eval('b[id]', (all) => Object.fromEntries(all.map((b) => [b.id, b.textContent])));
  return { page, hydrate, values, keptNodes };
}
