import { expect, onTestFinished } from 'vitest';

/** Hides `page` behind a new tab. */
export async function hide(page) {
  const tab = await page.browser().newPage();
  onTestFinished(() => tab.close());
  await tab.bringToFront();
  await expect.poll(() => page.evaluate('document.visibilityState')).toBe('hidden');
}
