import { describe, expect, test } from 'vitest';
import { launchChromium } from '../support/browsers.js';
import { NOON, ON_PAUSED_CLOCK } from './paused-clock.js';
import { siteIn } from './site.js';
import { watchUser } from './watch-user.js';

/** Turns the wheel over the inner pane, and waits for that to scroll it. */
async function scrollPane(page) {
  const top = () => page.evaluate(() => document.querySelector('section').scrollTop);
  const before = await top();
  if (!before) await page.hover('section');
  await page.mouse.wheel(0, 50);
  await expect.poll(top).toBeGreaterThan(before);
}

/** Changes the text that an input method has yet to commit, with no key event. */
async function compose(page) {
  const session = await page.context().newCDPSession(page);
  const text = `${await page.inputValue('textarea')}に`;
  const end = text.length;
  await session.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
  expect(await page.inputValue('textarea')).toContain(text);
}

describe('an idle timer in one tab', () => {
  const open = siteIn(launchChromium);

  test.for([
    ['types', (page) => page.keyboard.press('a')],
    ['dictates', (page) => page.keyboard.insertText('a word ')],
    ['uses an input method', compose],
    ['scrolls an inner pane', scrollPane],
  ])('a user who only %s stays active, until they stop', async ([, work]) => {
    const page = await open('/desk.html', ON_PAUSED_CLOCK);
    await page.focus('textarea');
    const changes = await watchUser(page, 10_000);

    for (let times = 0; times < 4; times++) {
      await work(page);
      await page.clock.runFor(9999);
    }
    expect(await changes()).toEqual([]);
    await page.clock.runFor(1);
    expect(await changes()).toEqual(['idle']);
  });

  test('a click just after eight hours of sleep finds the user idle, with no warning', async () => {
    const page = await open('/desk.html', ON_PAUSED_CLOCK);
    const changes = await watchUser(page, 900_000, { warnBefore: 60_000 });

    await page.clock.setSystemTime(NOON + 8 * 3_600_000);
    await page.clock.runFor(300);
    await page.mouse.click(400, 400);
    expect(await changes()).toEqual(['idle', 'active']);
  });
});
