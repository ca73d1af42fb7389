import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { appOn } from './apps.js';

/** Runs in the page. Types, and opens the other note, which sends the text without the delay. */
function typeAndSwitch(text, nextId) {
  const field = document.querySelector('textarea');
  field.value = text;
  field.dispatchEvent(new Event('input', { bubbles: true }));
  document.querySelectorAll('button')[nextId - 1].click();
}

const status = () => document.querySelector('[role=status]')?.textContent;

describe.for(ENGINES)('the basic recipe in %s', ([, launch]) => {
  let browser;
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser?.close());

  const open = appOn('solid-1.9', 'recipe', async (url) => {
    const page = await browser.newPage();
    await page.goto(url);
    return page;
  });

  // Chromium counts a request against keepalive's 64 KiB until its `no-store` answer has been read.
  test('holds for 100 saves of 5,000 bytes', async () => {
    const { server, user: page } = await open();
    const isSaved = () => expect.poll(() => page.evaluate(status), { interval: 5 }).toBe('Saved');
    const textOf = (count) => String(count).padEnd(5000, '.');
    await isSaved();
    for (let count = 1; count <= 100; count++) {
      await page.evaluate(typeAndSwitch, textOf(count), (count % 2) + 1);
      await expect.poll(() => server.saves.length, { interval: 5 }).toBe(count);
      await isSaved();
    }
    expect(server.notes).toEqual({ 1: textOf(99), 2: textOf(100) });
  });
});
