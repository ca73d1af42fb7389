/* What a reader of the manual does with a sample, and what a user of their app then sees. */
import { act, actAsync, name as host } from '#host';
import { fireEvent, screen } from '@testing-library/dom';
import { vi } from 'vitest';
import { FOLDER } from './samples.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

let loads = 0;

/** Runs a module of the samples afresh, with `app` as what it takes from the reader's own app. */
export function load(file, app = {}) {
  Object.entries(app).forEach(([name, value]) => vi.stubGlobal(name, value));
  return import(/* @vite-ignore */ `${FOLDER}/${file}?load=${++loads}&lang.tsx`);
}

/** Runs the sample for this framework that stands at `place`, such as `recipes#a-chess-clock`. */
export const sample = (place, app) =>
  load(`${place.replace('#', '/')}.${host === 'core' ? 'plain' : host}.tsx`, app);

export const seen = () => document.body.textContent;

/** Lets time pass, and the page catch up after each timer. */
export async function wait(ms) {
  let over = false;
  setTimeout(() => (over = true), ms);
  while (!over) await actAsync(() => vi.advanceTimersToNextTimerAsync());
  await actAsync(() => vi.advanceTimersByTimeAsync(0));
}

/** What `read` gives after each of the waits. */
export async function after(waits, read) {
  const values = [];
  for (const ms of waits) values.push(await wait(ms).then(read));
  return values;
}

const fire = (target, ...types) => act(() => types.forEach((type) => fireEvent[type](target)));

export const button = (name) => screen.getByRole('button', { name });
export const click = (name) => fire(button(name), 'pointerDown', 'click');
export const hover = (element) => fire(element, 'pointerOver', 'pointerEnter');
export const unhover = (element) => fire(element, 'pointerOut', 'pointerLeave');
export const pressKey = () => fire(document.body, 'keyDown');
export const type = (value) =>
  act(() => fireEvent.input(screen.getByRole('textbox'), { target: { value } }));

/** A request that gives `answer(...args)` after `ms`. */
export const answering = (ms, answer) =>
  vi.fn((...args) => new Promise((done) => setTimeout(done, ms)).then(() => answer(...args)));
