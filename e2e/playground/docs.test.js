import { describe, expect, test } from 'vitest';
import { faultsOf, LOOKS } from './looks.js';
import { DEMOS, serveBuild } from './servers.js';
import { choose, eventually, setUpVisits } from './visitor.js';

const linksToDocs = (page) =>
  page.locator('a[href^="?doc="]').evaluateAll((links) => links.map((link) => link.href));

describe('in a production build', () => {
  const visit = setUpVisits(serveBuild);

  test('every link to the docs, and within them, finds its page, heading and images', async () => {
    const page = await visit();
    const links = new Set();
    for (const demo of DEMOS) {
      await choose(page, demo);
      for (const link of await linksToDocs(page)) links.add(link);
    }

    const headings = new Map();
    // The set grows as it is walked.
    for (const link of links) {
      const [address, heading] = link.split('#');
      if (!headings.has(address)) {
        await page.goto(address);
        expect(await page.locator('article h1').textContent(), link).not.toBe('No such page');
        const article = page.locator('article');
        await article
          .locator('img')
          .evaluateAll((all) => Promise.all(all.map((it) => it.decode())));
        headings.set(
          address,
          await article.locator('[id]').evaluateAll((all) => all.map((it) => it.id)),
        );
        for (const found of await linksToDocs(page)) links.add(found);
      }
      if (heading) expect(headings.get(address), link).toContain(heading);
    }
    expect(headings.size).toBeGreaterThan(10);
  });
});

describe('on the dev server, a page of the docs', () => {
  const visit = setUpVisits();

  test('opens at the heading that the link names, and shows its images', async () => {
    const page = await visit();
    await page.getByRole('link', { name: 'Other ways' }).click();
    const heading = page.getByRole('heading', { name: 'Install', exact: true });
    await eventually(async () => (await heading.boundingBox()).y).toBeLessThan(100);
    const image = page.locator('article img').first();
    await eventually(() => image.evaluate((it) => it.naturalWidth)).toBeGreaterThan(0);
  });

  test('says so if it does not exist', async () => {
    const page = await visit('?doc=docs/missing.md');
    expect(await page.locator('article h1').textContent()).toBe('No such page');
  });

  test.each(LOOKS)('%s: passes axe, and fits the width', async (_, look) => {
    const page = await visit('?doc=README.md', look);
    await page.locator('article').waitFor();
    expect(await faultsOf(page)).toEqual([]);
  });
});
