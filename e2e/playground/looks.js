import axe from 'axe-core';
import { DESKTOP, PHONE } from './visitor.js';

/** Each colour scheme and each width, once. Neither affects the other. */
export const LOOKS = [
  ['light, on a desktop', { colorScheme: 'light', viewport: DESKTOP, reducedMotion: 'reduce' }],
  ['dark, on a phone', { colorScheme: 'dark', viewport: PHONE, reducedMotion: 'reduce' }],
];

/** What axe objects to on the page, and whatever is too wide for its place. */
export async function faultsOf(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    // A card clips what does not fit, which the page's width would not reveal.
    const tooWide = [...document.querySelectorAll('html, .card')].filter(
      (element) => element.scrollWidth > element.clientWidth,
    );
    return [
      ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      ...tooWide.map((element) => `Too wide: ${element.className || 'the page'}`),
    ];
  });
}
