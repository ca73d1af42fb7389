import axe from 'axe-core';
import { DESKTOP, SMALL_PHONE } from './visitor.js';

/** Each colour scheme and each width, once. Neither affects the other. */
export const LOOKS = [
  ['light, on a desktop', { colorScheme: 'light', viewport: DESKTOP, reducedMotion: 'reduce' }],
  ['dark, on a phone', { colorScheme: 'dark', viewport: SMALL_PHONE, reducedMotion: 'reduce' }],
];

/** Whatever is too wide for its place. A card clips it, which the page's width would not reveal. */
export const tooWideIn = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('html, .card, table')]
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => `Too wide: ${element.localName}.${element.className}`),
  );

/** What axe objects to on the page, and whatever is too wide. */
export async function faultsOf(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const objections = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  });
  return [...objections, ...(await tooWideIn(page))];
}
