import { hide } from './hide.js';

/** Goes to another page of the site. */
export const leave = (page) => page.goto(new URL('elsewhere.html', page.url()).href);

/** Presses Back. Only WebKit's pages have `back`. */
export const goBack = (page) => page.back?.() ?? page.evaluate('history.back()');

/** What can happen to a tab, and the function that does it. */
export const EXITS = [
  ['closed', (page) => page.close()],
  ['left', leave],
  ['hidden and then closed', (page) => hide(page).then(() => page.close())],
];
