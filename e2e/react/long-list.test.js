import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { REACT_STACKS } from '../support/stacks.js';
import { reactSite } from './site.js';

const eventually = (page, script) => expect.poll(() => page.evaluate(script));

describe.for(REACT_STACKS)('%s', (stack) => {
  const open = reactSite(stack, { client: 'long-list.jsx' });

  test.for([
    ['the page', false],
    ['an inner pane', true],
  ])('scrolling %s through quiet rows shows no stale one', async ([, inPane]) => {
    const page = await open();
    await page.evaluate(`showList({ inPane: ${inPane} })`);
    await eventually(page, 'secondsBehind(-1)').toBeGreaterThan(1);
    expect(await page.evaluate('scrollThrough()')).toEqual({ seen: 1000, stale: 0 });
    await eventually(page, 'secondsBehind(0)').toBeGreaterThan(1);
  });

  test('a row that nobody sees finishes on time', async () => {
    const page = await open();
    await page.evaluate('showList()');
    await eventually(page, 'secondsBehind(-1)').toBeGreaterThan(0);
    // Off the second, so that the shared check of the clock would be too late.
    await page.evaluate('endLastRowIn(1300)');
    await eventually(page, 'log').toContain('250 ms later');
    expect(await page.evaluate('log')).toEqual(['finished', '250 ms later']);
  });

  test('a carousel stands still out of view, and goes on when it is back', async () => {
    const page = await open();
    const carousel = page.locator('figure');
    const slide = async () => Number(await carousel.textContent());
    await page.evaluate('showCarousel()');
    await expect.poll(slide).toBeGreaterThan(1);

    await page.evaluate('scrollTo(0, 3000)');
    await expect.poll(() => carousel.getAttribute('data-status')).toBe('paused');
    const held = await slide();
    await wait(400);
    expect(await slide()).toBe(held);

    await page.evaluate('scrollTo(0, 0)');
    await expect.poll(slide).toBeGreaterThan(held);
  });
});
