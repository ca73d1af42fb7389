import { launchFirefox, launchThrottlingChromium } from './puppeteer.js';
import { launchWebKit } from './webkit.js';

/** Each engine's name and launcher, for `describe.for`. All hide and throttle a background tab. */
export const ENGINES = [
  ['Chromium', launchThrottlingChromium],
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
];
