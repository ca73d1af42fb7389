/* global log, tickover */
import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { siteIn } from './site.js';

/** Puts an element at the top of something tall, with an interval that pauses out of view. */
function startCarousel(inPane) {
  document.body.innerHTML = `
    <main style="${inPane ? 'height: 200px; overflow: auto' : ''}">
      <div style="height: 5000px"><p style="height: 50px; margin: 0">A slide</p></div>
    </main>`;
  const pauseWhen = tickover.offscreen(document.querySelector('p'));
  globalThis.timer = tickover.interval(() => log.push('slide'), 50, { pauseWhen });
  globalThis.scroller = inPane ? document.querySelector('main') : document.scrollingElement;
}

describe.for(ENGINES)('offscreen in %s', ([, launch]) => {
  const open = siteIn(launch);

  test.for([
    ['the page', false],
    ['an inner pane', true],
  ])('pauses a timer far from view in %s, and resumes it just before', async ([, inPane]) => {
    const page = await open();
    const slides = () => page.evaluate('log.length');
    await page.evaluate(startCarousel, inPane);
    await expect.poll(slides).toBeGreaterThan(1);

    // About 350 px out of view.
    await page.evaluate('scroller.scrollTop = 400');
    await expect.poll(() => page.evaluate('timer.status')).toBe('paused');
    const held = await slides();
    await wait(300);
    expect(await slides()).toBe(held);

    // Still about 250 px out of view.
    await page.evaluate('scroller.scrollTop = 300');
    await expect.poll(slides).toBeGreaterThan(held);
  });
});
