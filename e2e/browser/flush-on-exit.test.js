/* global tickover */
import { describe, expect, test } from 'vitest';
import { ENGINES } from '../support/engines.js';
import { launchThrottlingChromium } from '../support/puppeteer.js';
import { EXITS } from './exits.js';
import { hide } from './hide.js';
import { siteIn } from './site.js';

/** Saves what is typed to storage, with the option and without it, after an hour's quiet. */
function startEditor() {
  localStorage.clear();
  for (const [name, flushOnExit] of Object.entries({ without: false, with: true })) {
    const store = (text) => (localStorage[name] = `${localStorage[name] ?? ''}[${text}]`);
    const save = tickover.debounce(store, 3_600_000, { flushOnExit });
    addEventListener('input', ({ target }) => save(target.value));
  }
}

describe.for(ENGINES)('flushOnExit in %s', ([, launch]) => {
  const open = siteIn(launch);

  test.for(EXITS)('saves a draft once when the tab is %s', async ([, exit]) => {
    const witness = await open('/elsewhere.html');
    const saved = () => witness.evaluate(() => ({ ...localStorage }));
    const page = await open('/desk.html');
    await page.evaluate(startEditor);
    await page.type('textarea', 'draft');
    await expect.poll(saved).toEqual({});

    await exit(page);
    await expect.poll(saved).toEqual({ with: '[draft]' });
  });
});

describe('flushOnExit in Chromium, which freezes hidden tabs', () => {
  const open = siteIn(launchThrottlingChromium);

  test('saves a call that was made in a hidden tab when that is frozen', async () => {
    const witness = await open('/elsewhere.html');
    const saved = () => witness.evaluate(() => ({ ...localStorage }));
    const page = await open('/desk.html');
    await page.evaluate(startEditor);
    await hide(page);
    await page.$eval('textarea', (field) => {
      field.value = 'transcript';
      field.dispatchEvent(new Event('input', { bubbles: true }));
    });
    expect(await saved()).toEqual({});

    const session = await page.createCDPSession();
    await session.send('Page.setWebLifecycleState', { state: 'frozen' });
    await expect.poll(saved).toEqual({ with: '[transcript]' });
  });
});
