import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { root, serveBuild } from '../servers.js';
import { eventually } from '../visitor.js';

export const LAPTOP = { width: 1280, height: 800 };

async function bundleStillClock() {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'still-clock.js')],
    // Its paths lead to Tickover's source.
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    write: false,
  });
  return `(() => { ${outputFiles[0].text} })()`;
}

/** Gives a suite the built site in one tab of a browser, and a `User` of it. */
export function setUpUser(launch) {
  const user = new User();
  let server;
  let browser;

  beforeAll(async () => {
    [server, browser] = await Promise.all([serveBuild(), launch()]);
    Object.assign(user, { browser, url: server.url, stillClock: await bundleStillClock() });
    await user.newTab();
  });
  afterEach(async ({ task }) => {
    // A test that failed may have left a key or a button down.
    if (task.result.state === 'fail') await user.newTab();
    expect(user.errors.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return user;
}

/** Uses only what all three engines' drivers have. Elements are named by CSS selectors. */
class User {
  errors = [];
  #visits = 0;

  async newTab() {
    const old = this.page;
    this.page = await this.browser.newPage();
    await old?.close();
    this.page.on('pageerror', ({ message }) => this.errors.push(message));
    await this.page.setViewport(LAPTOP);
  }

  /** Loads an address such as `?doc=README.md#install` afresh, even if only its hash is new. */
  async open(address) {
    const url = new URL(address, this.url);
    url.searchParams.set('visit', this.#visits++);
    await this.page.goto(url.href);
    await this.finds('h1');
  }

  /** Starts a demo afresh, on a clock that moves only by `wait`. */
  async openDemo(id) {
    // This one has no timer running, which the new clock could not clear.
    const resting = 'resend-code';
    if (await this.run('!window.pass')) {
      await this.open(`#${resting}`);
      await this.run(this.stillClock);
    }
    await this.page.mouse.move(1, 1);
    for (const demo of [resting, id]) {
      await this.run((demo) => void (location.hash = demo), demo);
      await this.finds(`[data-demo="${demo}"] h2:focus`);
    }
    await this.wait(0);
  }

  run(script, ...args) {
    return this.page.evaluate(script, ...args);
  }

  /** WebKit's driver times a script with the page's `setTimeout`, so none may last meanwhile. */
  async wait(ms) {
    await this.run(`void pass(${ms})`);
    await eventually(() => this.run('isPassing')).toBe(false);
  }

  async letsDraw() {
    await this.run(async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    });
  }

  finds(css) {
    return eventually(() => this.run((css) => !!document.querySelector(css), css)).toBe(true);
  }

  /** An assertion, which is retried, on an element's text. With no element, that is `''`. */
  text(css) {
    return eventually(() => this.run((css) => document.querySelector(css)?.textContent ?? '', css));
  }

  /** The same, on the text of what has the focus. */
  focus() {
    const read = () =>
      document.activeElement.matches('body') ? 'nothing' : document.activeElement.textContent;
    return eventually(() => this.run(read));
  }

  boxOf(css) {
    return this.run((css) => {
      const { top, bottom, left, right } = document.querySelector(css).getBoundingClientRect();
      return { top, bottom, left, right };
    }, css);
  }

  async pointAt(css) {
    const { top, bottom, left, right } = await this.boxOf(css);
    await this.page.mouse.move(Math.floor((left + right) / 2), Math.floor((top + bottom) / 2));
  }

  async click(css) {
    await this.pointAt(css);
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  /** Puts the focus on an element, as tabbing to it would, and presses `keys`. */
  async pressOn(css, ...keys) {
    await this.run((css) => document.querySelector(css).focus(), css);
    await this.press(...keys);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}
