import { test } from 'vitest';
import { DEMOS, serveSource } from './servers.js';
import { choose, eventually, setUpVisits } from './visitor.js';

// What `npm start` serves. The other tests use a build, in which the frameworks warn of nothing.
const visit = setUpVisits(serveSource);

test('every demo runs with no warning, and the docs show their images', async () => {
  const page = await visit('', { stillClock: true });
  for (const demo of DEMOS) {
    await choose(page, demo);
    await page.clock.runFor(1100);
  }

  await page.clock.resume();
  await page.getByRole('link', { name: 'Docs', exact: true }).click();
  const image = page.locator('article img').first();
  await eventually(() => image.evaluate((it) => it.naturalWidth)).toBeGreaterThan(0);
});
