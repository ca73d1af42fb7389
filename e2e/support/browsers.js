import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The browser that `setting` names, or else the first of `names` on the PATH. */
export function findBrowser(setting, names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[setting] ?? onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`No ${names[0]} on the PATH. Install it, or set ${setting}.`);
  return path;
}

export const findChromium = () =>
  findBrowser('CHROMIUM_PATH', ['chromium', 'chromium-browser', 'google-chrome']);

export const QUIET_CHROMIUM = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  // Each new window would spend over a second on an address bar. This replaces Playwright's list,
  // so it repeats the features of that which use the network or delay a page.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,' +
    'AimEnabled,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch',
];

/** Starts a headless Chromium that makes no requests of its own. */
export function launchChromium(args = []) {
  return chromium.launch({ executablePath: findChromium(), args: [...QUIET_CHROMIUM, ...args] });
}
