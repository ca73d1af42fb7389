import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { faultsOf, LOOKS, tooWideIn } from './looks.js';
import { DEMOS, root } from './servers.js';
import { choose, DESKTOP, eventually, PHONE, setUpVisits, SMALL_PHONE, textOf } from './visitor.js';

const visit = setUpVisits();

const linksToDocs = (page) =>
  page
    .locator('a[href^="?doc="], article a[href^="#"]')
    .evaluateAll((links) => links.map((link) => link.href));

test('links reach every page of the docs, which fits a phone and has its headings and images', async () => {
  const page = await visit('', { viewport: SMALL_PHONE, reducedMotion: 'reduce' });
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
      const article = page.locator('article');
      expect(await article.locator('h1').textContent(), link).not.toBe('No such page');
      expect(await page.title(), link).not.toContain('`');
      // What becomes of a link to a file that the playground does not show.
      expect(await article.locator('.path', { hasText: /\.md$/ }).allTextContents(), link).toEqual(
        [],
      );
      await article.locator('img').evaluateAll((all) => Promise.all(all.map((it) => it.decode())));
      expect(await tooWideIn(page), link).toEqual([]);
      const ids = await article.locator('[id]').evaluateAll((all) => all.map((it) => it.id));
      headings.set(address, ids);
      for (const found of await linksToDocs(page)) links.add(found);
    }
    if (heading) expect(headings.get(address), link).toContain(heading);
  }

  const files = await readdir(join(root, '../../docs'), { recursive: true });
  const reached = [...headings.keys()].map((address) => address.split('?doc=docs/')[1]);
  expect(reached).toEqual(expect.arrayContaining(files.filter((file) => file.endsWith('.md'))));
});

test('a page opens at the heading that the link names, and is marked in the list', async () => {
  const page = await visit('?doc=docs/reference.md');
  await page.getByRole('link', { name: 'useTimeout', exact: true }).click();
  const heading = page.getByRole('heading', { name: 'useTimeout, createTimeout, timeout' });
  await eventually(async () => (await heading.boundingBox()).y).toBeLessThan(100);
  expect(await page.locator('[aria-current=page]').textContent()).toBe('Timeout');
});

test('the list has every page of the manual once, and shows the one that is open', async () => {
  const page = await visit('?doc=docs/architecture.md');
  const list = page.getByRole('navigation', { name: 'Docs' });
  const listed = await list.locator('a').evaluateAll((all) => all.map((it) => it.search));
  const files = (await readdir(join(root, '../../docs'))).filter((file) => file.endsWith('.md'));
  expect(listed.filter((link) => link.includes('docs/')).sort()).toEqual(
    files.map((file) => `?doc=docs/${file}`).sort(),
  );

  const link = list.locator('[aria-current=page]');
  await eventually(async () => (await link.boundingBox()).y).toBeLessThan(DESKTOP.height - 30);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('on a phone, a link at the top leads to the list of pages', async () => {
  const page = await visit('?doc=docs/recipes.md', { viewport: PHONE, reducedMotion: 'reduce' });
  await page.getByRole('link', { name: 'All pages' }).click();
  const list = page.getByRole('navigation', { name: 'Docs' });
  await eventually(async () => (await list.boundingBox()).y).toBeLessThan(PHONE.height);
});

test('a link to a file of the repository gives its path', async () => {
  const page = await visit('?doc=e2e/README.md');
  expect(await page.locator('article').textContent()).toContain('e2e/support/pins.js, which');
  await page.goto(new URL('?doc=README.md', page.url()).href);
  expect(await page.locator('article').textContent()).toMatch(/licence \(LICENSE\)/i);
});

test('Copy gives a sample as it is written', async () => {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const page = await visit('?doc=docs/other-stacks.md', { permissions });
  const copied = [];
  for (const copy of await page.locator('article').getByRole('button').all()) {
    await copy.click();
    await eventually(textOf(copy)).toBe('Copied');
    copied.push(await page.evaluate(() => navigator.clipboard.readText()));
  }
  const markdown = await readFile(join(root, '../../docs/other-stacks.md'), 'utf8');
  expect(copied).toEqual(
    [...markdown.matchAll(/^```\w+.*\n([^]*?)^```/gm)].map(([, code]) => code),
  );
});

test('a page that does not exist says so', async () => {
  const page = await visit('?doc=docs/missing.md');
  expect(await page.locator('article h1').textContent()).toBe('No such page');
});

test.each(LOOKS)('%s: a page passes axe, and fits the width', async (_, look) => {
  const page = await visit('?doc=README.md', look);
  await page.locator('article').waitFor();
  expect(await faultsOf(page)).toEqual([]);
});
