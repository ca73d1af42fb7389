// Playwright drives only its own build of Firefox, and makes every tab believe that it is shown.
import puppeteer from 'puppeteer-core';
import { findBrowser, findChromium, QUIET_CHROMIUM } from './browsers.js';

/** Starts a headless Firefox, over WebDriver BiDi, that makes no requests of its own. */
export function launchFirefox(prefs = {}) {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findBrowser('FIREFOX_PATH', ['firefox-esr', 'firefox']),
    // Without this, a release build ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: {
      'app.normandy.enabled': false,
      'browser.region.network.url': '',
      'datareporting.healthreport.uploadEnabled': false,
      // Otherwise closing a tab may cut its `pagehide` listeners short, most often on a busy machine.
      'dom.abort_script_on_child_shutdown': false,
      'dom.push.connection.enabled': false,
      'media.gmp-manager.updateEnabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disabled': true,
      'services.settings.server': 'data:,#remote-settings-dummy/v1',
      ...prefs,
    },
  });
}

/** Starts a headless Chromium that hides and throttles a background tab, as a user's does. */
export function launchThrottlingChromium(args = []) {
  return puppeteer.launch({
    executablePath: findChromium(),
    args: [...QUIET_CHROMIUM, ...args, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
    ignoreDefaultArgs: [
      '--disable-background-timer-throttling',
      '--disable-backgrounding-occluded-windows',
      '--disable-renderer-backgrounding',
    ],
  });
}
