/*
 * The part of Puppeteer's `Browser` and `Page` that the tests use, on a WebDriver session, so that
 * one test runs in every engine. WebKit's driver cannot bring a tab to the front. So each page has
 * a window of its own, and all but the one in front are minimised, which hides them as tabs are.
 */
import { EventEmitter } from 'node:events';
import { Key } from 'selenium-webdriver';

export class WebDriverBrowser {
  #driver;
  #blankWindow;
  #queue = Promise.resolve();
  /** The open pages, with the one in front last. */
  #pages = [];

  /** `blankWindow` stays open, since a session ends with its last window. */
  constructor(driver, blankWindow) {
    this.#driver = driver;
    this.#blankWindow = blankWindow;
  }

  async newPage() {
    const handle = await this.inWindow(this.#blankWindow, async (driver) => {
      await driver.switchTo().newWindow('window');
      return driver.getWindowHandle();
    });
    const page = new WebDriverPage(this, handle);
    await this.bringToFront(page);
    return page;
  }

  close() {
    return this.#driver.quit();
  }

  /** Runs `commands` on a window. A session has one current window, so they wait their turn. */
  inWindow(handle, commands) {
    const result = this.#queue.then(async () => {
      // Switching takes the focus out of a frame, even in the same window.
      const current = await this.#driver.getWindowHandle().catch(() => 'closed');
      if (handle !== current) await this.#driver.switchTo().window(handle);
      return commands(this.#driver);
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async bringToFront(page) {
    const front = this.#pages.at(-1);
    if (page === front) return;
    this.#pages = [...this.#pages.filter((other) => other !== page), page];
    await front?.minimise();
    await page.restore();
  }

  /** Forgets a closed page, and shows the one that was behind it. */
  async remove(page) {
    this.#pages = this.#pages.filter((other) => other !== page);
    await this.#pages.at(-1)?.restore();
  }
}

/** A character stands for itself. */
const keyOf = (name) => Key[name.toUpperCase()] ?? name;

const isLoaded = () => location.href !== 'about:blank' && document.readyState === 'complete';

/** Runs in the page. WebDriver has no events, so uncaught errors are kept there until asked for. */
function takeErrors() {
  if (!globalThis.uncaughtErrors) {
    const errors = (globalThis.uncaughtErrors = []);
    addEventListener('error', ({ message }) => errors.push(message));
    addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  }
  return globalThis.uncaughtErrors.splice(0);
}

/** Emits `pageerror` for what was thrown after loading, once the page is left or closed. */
class WebDriverPage extends EventEmitter {
  #browser;
  #handle;
  #url = 'about:blank';
  #closed = false;

  /** Types into whatever has the focus, in a frame too. */
  keyboard = {
    type: (text) => this.#act((actions) => actions.sendKeys(text)),
    press: (name) => this.keyboard.type(keyOf(name)),
    down: (name) => this.#act((actions) => actions.keyDown(keyOf(name))),
    up: (name) => this.#act((actions) => actions.keyUp(keyOf(name))),
  };

  mouse = {
    move: (x, y) => this.#act((actions) => actions.move({ x, y, duration: 0 })),
    down: () => this.#act((actions) => actions.press()),
    up: () => this.#act((actions) => actions.release()),
  };

  constructor(browser, handle) {
    super();
    this.#browser = browser;
    this.#handle = handle;
  }

  browser() {
    return this.#browser;
  }

  /** The address that `goto` last led to. */
  url() {
    return this.#url;
  }

  isClosed() {
    return this.#closed;
  }

  async goto(url) {
    await this.#reportErrors();
    await this.#run((driver) => driver.get(url));
    this.#url = url;
    // WebKit's driver sometimes answers before the page's modules have run.
    await this.#run((driver) => driver.wait(() => driver.executeScript(isLoaded), 60_000, url, 20));
    await this.#reportErrors();
  }

  /** Waits for the navigation, which `history.back()` would leave to race with the next command. */
  async back() {
    await this.#reportErrors();
    await this.#run((driver) => driver.navigate().back());
  }

  async reload() {
    await this.#reportErrors();
    await this.#run((driver) => driver.navigate().refresh());
  }

  /** Sizes the window around the page. It cannot be as narrow as a phone. */
  async setViewport({ width, height }) {
    const frame = await this.evaluate('[outerWidth - innerWidth, outerHeight - innerHeight]');
    const rect = { width: width + frame[0], height: height + frame[1] };
    await this.#run((driver) => driver.manage().window().setRect(rect));
  }

  /** Takes an expression, or a function and its arguments. `undefined` comes back as `null`. */
  evaluate(script, ...args) {
    const source = typeof script === 'function' ? script : `return (${script})`;
    return this.#run((driver) => driver.executeScript(source, ...args));
  }

  type(css, text) {
    return this.#run((driver) => driver.findElement({ css }).sendKeys(text));
  }

  click(css) {
    return this.#run((driver) => driver.findElement({ css }).click());
  }

  bringToFront() {
    return this.#browser.bringToFront(this);
  }

  minimise() {
    return this.#run((driver) => driver.manage().window().minimize());
  }

  restore() {
    return this.#run((driver) => driver.manage().window().setRect({ width: 800, height: 600 }));
  }

  async close() {
    await this.#reportErrors();
    await this.#run((driver) => driver.close());
    this.#closed = true;
    await this.#browser.remove(this);
  }

  #run(commands) {
    return this.#browser.inWindow(this.#handle, commands);
  }

  #act(build) {
    return this.#run((driver) => build(driver.actions()).perform());
  }

  async #reportErrors() {
    for (const message of await this.evaluate(takeErrors)) this.emit('pageerror', { message });
  }
}
