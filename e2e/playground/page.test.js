import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { root } from './servers.js';
import { button, DESKTOP, eventually, FRAMEWORKS, pane, PHONE, setUpVisits } from './visitor.js';

const visit = setUpVisits();
const demos = join(root, 'src/demos');

/** Brings out what a fresh page does not show: toasts, laps, failures and every listing. */
async function useEverything(page) {
  await page.getByRole('slider', { name: 'Failure rate' }).press('End');
  await button(page, 'Start a job').press('Enter');
  for (const name of FRAMEWORKS) {
    await button(pane(page, 'stopwatch', name), 'Start').press('Enter');
    await button(pane(page, 'stopwatch', name), 'Lap').press('Enter');
    await button(pane(page, 'typewriter', name), 'Type').press('Enter');
    await button(pane(page, 'resend-code', name), 'Send code').press('Enter');
    await button(pane(page, 'toast', name), 'Save draft').press('Enter');
  }
  await button(pane(page, 'timer-table', 'React'), 'Pause all').press('Enter');
  await page.locator('details').evaluateAll((all) => all.forEach((it) => (it.open = true)));
}

test.each([
  ['light', 'desktop', DESKTOP],
  ['dark', 'desktop', DESKTOP],
  ['light', 'phone', PHONE],
  ['dark', 'phone', PHONE],
])(
  '%s, on a %s: no axe violation and no sideways scroll',
  { timeout: 300_000 },
  async (colorScheme, _, viewport) => {
    const page = await visit('', { colorScheme, viewport, reducedMotion: 'reduce' });
    await useEverything(page);

    await page.evaluate(axe.source);
    const violations = await page.evaluate(async () => {
      const results = await window.axe.run({ resultTypes: ['violations'] });
      return results.violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
      );
    });
    expect(violations).toEqual([]);

    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    // A card clips what does not fit, which the page's width would not reveal.
    const clipped = await page
      .locator('.card')
      .evaluateAll((cards) =>
        cards
          .filter((card) => card.scrollWidth > card.clientWidth)
          .map((card) => card.parentElement.id),
      );
    expect(clipped).toEqual([]);
  },
);

test('the navigation leads to every demo by keyboard', async () => {
  const page = await visit('', { reducedMotion: 'reduce' });
  const folders = (await readdir(demos)).filter((name) => !name.startsWith('.'));
  expect(await page.getByRole('navigation').getByRole('link').count()).toBe(folders.length);

  for (const folder of folders) {
    const link = page.locator(`nav a[href="#${folder}"]`);
    const scrolled = await page.evaluate(() => scrollY);
    await link.focus();
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.closest('section')?.id)).toBe(folder);
    await eventually(() => page.locator('[aria-current=location]').getAttribute('href')).toBe(
      `#${folder}`,
    );
  }
});

test('a link to a demo opens on that demo', async () => {
  const page = await visit('stopwatch');
  await eventually(async () => (await page.locator('#stopwatch').boundingBox()).y).toBeLessThan(
    200,
  );
});

test('every listing is the file that it names', async () => {
  const page = await visit();
  const listings = await page
    .locator('details')
    .evaluateAll((all) =>
      all.map((it) => [
        it.querySelector('summary').textContent,
        it.querySelector('code').textContent,
      ]),
    );
  expect(listings.length).toBeGreaterThanOrEqual(17);
  for (const [path, code] of listings) {
    expect(code).toBe((await readFile(join(demos, path), 'utf8')).trimEnd());
  }
});

test('with reduced motion, a bar moves in steps', async () => {
  const page = await visit('carry-over', { reducedMotion: 'reduce' });
  const bar = pane(page, 'carry-over', 'React').locator('.bar');
  const tookForFourMoves = await bar.evaluate(async (element) => {
    const start = performance.now();
    for (let move = 0; move < 4; move++) {
      await new Promise((moved) =>
        new MutationObserver(moved).observe(element, { attributes: true }),
      );
    }
    return performance.now() - start;
  });
  expect(tookForFourMoves).toBeGreaterThan(900);
});
