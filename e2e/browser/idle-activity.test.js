/* global editors */
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { siteIn } from './site.js';
import { watchUser } from './watch-user.js';

describe.for(ENGINES)('activity in %s', ([engine, launch]) => {
  const open = siteIn(launch);

  test.for([
    ['a log that follows its tail', 'log'],
    ['a feed that gets rows above what is in view', 'feed'],
  ])('%s is none', async ([, name]) => {
    const page = await open('/desk.html');
    const scrolls = () => page.evaluate('movingPanes.scrolls');
    await page.evaluate(`movingPanes.${name}()`);
    const changes = await watchUser(page, 600);

    await expect.poll(changes).toEqual(['idle']);
    const before = await scrolls();
    await expect.poll(scrolls).toBeGreaterThan(before + 1);
    expect(await changes()).toEqual(['idle']);
  });

  test('a page that scrolls itself under a resting pointer is none, and a move is', async () => {
    const page = await open('/desk.html');
    await page.evaluate(() => {
      document.body.insertAdjacentHTML(
        'beforeend',
        '<p style="height: 20px">A row</p>'.repeat(2000),
      );
      globalThis.moves = 0;
      addEventListener('pointermove', () => globalThis.moves++);
    });
    await page.mouse.move(300, 300);
    // WebKit sends its move a while after a scroll, and may send none if scrolls come too fast.
    await page.evaluate(() => void setInterval(() => scrollBy(0, 15), 500));
    const changes = await watchUser(page, 2000);

    await expect.poll(changes).toEqual(['idle']);
    const [top, moves] = await page.evaluate('[scrollY, moves]');
    await expect.poll(() => page.evaluate('scrollY')).toBeGreaterThan(top + 45);
    // Only WebKit reports moves all the while.
    expect((await page.evaluate('moves')) > moves).toBe(engine === 'WebKit');
    expect(await changes()).toEqual(['idle']);

    await page.mouse.move(301, 300);
    await expect.poll(async () => (await changes()).slice(0, 2)).toEqual(['idle', 'active']);
  });

  const addEditor = (page, name) =>
    page.evaluate(async (name) => void (globalThis.field = await editors[name]()), name);

  /** Waits for the user to be idle, and checks that a key in the editor ends that. */
  async function expectKeyToCount(page, changes) {
    await page.evaluate('field.focus()');
    await expect.poll(changes).toEqual(['idle']);
    await page.keyboard.type('a');
    await expect.poll(() => page.evaluate('field.value')).toBe('a');
    expect((await changes()).slice(0, 2)).toEqual(['idle', 'active']);
  }

  test('typing in a frame that was there from the start counts', async () => {
    const page = await open('/desk.html');
    await addEditor(page, 'added');
    await expectKeyToCount(page, await watchUser(page, 100));
  });

  test.for([
    ['that was added later', 'added'],
    ['within another', 'nested'],
    ['that has navigated', 'navigated'],
    ['that a script has rewritten', 'rewritten'],
    ['in a shadow tree', 'inShadowTree'],
  ])('typing in a frame %s counts', async ([, name]) => {
    const page = await open('/desk.html');
    const changes = await watchUser(page, 100);
    await addEditor(page, name);
    await expectKeyToCount(page, changes);
  });
});
