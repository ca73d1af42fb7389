import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultsOf, LOOKS } from './looks.js';
import { listingsFor, readListing } from './new-app.js';
import { DEMOS, root } from './servers.js';
import { button, choose, eventually, FRAMEWORKS, pane, PHONE, setUpVisits } from './visitor.js';

const visit = setUpVisits();

/** The buttons that bring out what a demo does not show at first. */
const PRESS = {
  toast: ['Save draft'],
  stories: ['Double speed', 'Next'],
  typewriter: ['Type'],
  'resend-code': ['Send code'],
  stopwatch: ['Start', 'Lap'],
  group: ['Dig for gold', 'Pause all'],
};

test.each(LOOKS)('%s: every demo passes axe, and fits the width', async (_, look) => {
  const page = await visit('', look);
  for (const demo of DEMOS) {
    await choose(page, demo);
    for (const name of PRESS[demo] ?? []) {
      for (const half of FRAMEWORKS) await button(pane(page, half), name).press('Enter');
    }
    // Their colours are alike, and axe is slow over thousands of tokens.
    await page
      .locator('details')
      .evaluateAll((all, open) => all.forEach((it) => (it.open = open)), demo === 'toast');
    expect(await faultsOf(page), demo).toEqual([]);
  }
});

test('on a phone, the first screen has the install line and a link to every demo', async () => {
  const page = await visit('', { viewport: PHONE });
  const links = await page.getByRole('navigation', { name: 'Demos' }).getByRole('link').all();
  expect(links).toHaveLength(DEMOS.length);
  for (const element of [page.locator('.install'), ...links]) {
    const { x, y, width, height } = await element.boundingBox();
    expect(x + width).toBeLessThanOrEqual(PHONE.width);
    expect(y + height).toBeLessThanOrEqual(PHONE.height);
  }
});

test("the install line is the README's", async () => {
  const page = await visit();
  const readme = await readFile(join(root, '../../README.md'), 'utf8');
  expect(readme).toContain(await page.locator('.install > code').textContent());
});

test('a link shows one demo, brings it into sight and gives it the focus', async () => {
  const page = await visit('', { viewport: PHONE, reducedMotion: 'reduce' });
  for (const demo of DEMOS) {
    await page.locator(`nav a[href="#${demo}"]`).press('Enter');
    const title = page.locator(`[data-demo="${demo}"] h2:focus`);
    expect((await title.boundingBox()).y).toBeLessThanOrEqual(PHONE.height * 0.6);
    expect(await page.locator('.demo').count()).toBe(1);
    expect(await page.locator('[aria-current=page]').getAttribute('href')).toBe(`#${demo}`);
  }
});

test('the address names the demo, and Back returns to the one before', async () => {
  const page = await visit('#stopwatch');
  const shown = () => page.locator('.demo').getAttribute('data-demo');
  expect(await shown()).toBe('stopwatch');
  await choose(page, 'toast');
  await page.goBack();
  await eventually(shown).toBe('stopwatch');

  await page.evaluate(() => (location.hash = '#no-such-demo'));
  await eventually(shown).toBe('carry-over');
});

test('Copy gives the very listings that are tried in new apps', async () => {
  const page = await visit('', { permissions: ['clipboard-read', 'clipboard-write'] });
  const copied = [];
  for (const demo of DEMOS) {
    await choose(page, demo);
    for (const listing of await page.locator('details').all()) {
      await listing.evaluate((it) => (it.open = true));
      await button(listing, 'Copy').click();
      const text = await page.evaluate(() => navigator.clipboard.readText());
      expect(await listing.locator('code').textContent()).toBe(text.trimEnd());
      copied.push(text);
    }
  }
  const tried = ['react-19', 'solid-2'].flatMap(listingsFor).map(({ path }) => readListing(path));
  expect(copied.sort()).toEqual((await Promise.all(tried)).sort());
});

test('with no clipboard, Copy selects the listing', async () => {
  const page = await visit('#toast', { stillClock: true });
  await page.evaluate(() => delete Navigator.prototype.clipboard);
  await button(page, 'Copy').first().click();
  await button(page, 'Selected').waitFor();
  expect(await page.evaluate(() => String(getSelection()))).toMatch(/^import [^]+\n}$/);
});

test('with reduced motion, a timeline moves in steps of half a second', async () => {
  const page = await visit('#carry-over', { reducedMotion: 'reduce', stillClock: true });
  const lane = pane(page, 'React');
  async function markAfter(ms) {
    await page.clock.runFor(ms);
    return lane.locator('.timeline .tick').getAttribute('style');
  }
  await page.clock.runFor(810);
  await lane.getByText('Ticks: 1').waitFor();

  const place = await markAfter(250);
  expect(await markAfter(400)).toBe(place);
  expect(await markAfter(100)).not.toBe(place);
});
