import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { ON_PAUSED_CLOCK } from '../browser/paused-clock.js';
import { launchChromium } from '../support/browsers.js';

/** Someone at a page. Its time stands still, but for `wait`, while its network is real. */
class User {
  constructor(page) {
    this.page = page;
  }

  field = (name) => this.page.getByRole('textbox', { name });
  type = (text, name) => this.field(name).fill(text);
  click = (name) => this.page.getByText(name, { exact: true }).click();

  /** Waits until the status line says this. */
  sees = (text) =>
    expect.poll(() => this.page.getByRole('status').allTextContents()).toEqual([text]);

  /** Lets time pass. The round trip after it lets a request that was made meanwhile arrive. */
  async wait(ms) {
    await this.page.clock.runFor(ms);
    await this.page.evaluate(() => fetch('/ping').then((response) => response.text()));
  }

  /** Types, and stops for as long as the recipes wait. */
  async write(text, name) {
    await this.type(text, name);
    await this.wait(1000);
  }

  /** Tries to close the tab, and gives `answer` if the browser asks. Resolves to whether it did. */
  async closeTab(answer = 'accept') {
    const [closed, asked] = ['close', 'dialog'].map(
      (event) => new Promise((resolve) => this.page.once(event, resolve)),
    );
    await this.page.close({ runBeforeUnload: true });
    const dialog = await Promise.race([asked, closed.then(() => undefined)]);
    await dialog?.[answer]();
    return !!dialog;
  }
}

/** Gives a test file Chromium. Returns the function that opens a page, whose errors fail the test. */
export function setUpUsers() {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  return async (url) => {
    // In a context of its own making, a page's last requests outlive it.
    const context = await browser.newContext();
    const page = await context.newPage();
    const errors = [];
    page.on('pageerror', ({ message }) => errors.push(message));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    await ON_PAUSED_CLOCK.beforeLoad(page);
    await page.goto(url);
    return new User(page);
  };
}
