// Playwright drives only its own build of WebKit, and Puppeteer none, so this goes through WebDriver.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Capabilities, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { findFreePort } from 'selenium-webdriver/net/portprober.js';
import { DriverService } from 'selenium-webdriver/remote/index.js';
import { findBrowser } from './browsers.js';
import { WebDriverBrowser } from './webdriver-browser.js';

/** WebKitGTK has no headless mode, so it gets an X server. Gives its `display`, and `stop`. */
async function startDisplay() {
  const server = spawn(
    findBrowser('XVFB_PATH', ['Xvfb']),
    ['-displayfd', '1', '-nolisten', 'tcp'],
    {
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [number] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
  if (server.exitCode !== null) throw new Error(`Xvfb ended with status ${server.exitCode}.`);
  return { display: `:${String(number).trim()}`, stop: () => server.kill() };
}

/** Starts WebKitGTK, with a part of Puppeteer's interface: see `WebDriverBrowser`. */
export async function launchWebKit() {
  const executable = findBrowser('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']);
  const port = await findFreePort('127.0.0.1');
  const { display, stop: stopDisplay } = await startDisplay();
  const service = new DriverService(executable, {
    hostname: '127.0.0.1',
    port,
    args: [`--port=${port}`],
    env: { ...process.env, DISPLAY: display, GDK_BACKEND: 'x11' },
  });
  const stop = () => service.kill().finally(stopDisplay);

  try {
    const executor = new Executor(new HttpClient(await service.start()));
    const driver = WebDriver.createSession(executor, new Capabilities(), stop);
    await driver.manage().setTimeouts({ script: 120_000 });
    return new WebDriverBrowser(driver, await driver.getWindowHandle());
  } catch (error) {
    await stop();
    throw error;
  }
}
