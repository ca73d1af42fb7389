/*
 * What a visitor does with each listing in a new app, and must then see. Each gets the listing's
 * element, on a page whose clock stands still.
 */
import { expect } from 'vitest';
import { button, eventually, fillOf, textOf } from './visitor.js';

const wait = (app, ms) => app.page().clock.runFor(ms);
const shows = (locator, text) => eventually(textOf(locator)).toMatch(text);
const isGone = (locator) => eventually(() => locator.count()).toBe(0);
const isFilled = (bar, share) => eventually(() => fillOf(bar)).toBeCloseTo(share, 2);

export const USES = {
  toast: {
    async 'a toast waits while it is hovered, and goes on from the same place'(app) {
      const toast = app.getByText('Draft saved');
      await button(app, 'Save draft').click();
      await wait(app, 3000);
      await toast.hover();
      // It looks for the pointer every 100 ms.
      await wait(app, 100);
      await isFilled(app.locator('.bar'), 0.225);
      await wait(app, 5000);
      await app.page().mouse.move(0, 0);
      await wait(app, 100);
      await wait(app, 800);
      expect(await toast.count()).toBe(1);
      await wait(app, 200);
      await isGone(toast);
    },
    async 'a toast waits while it has the focus, and its button dismisses it'(app) {
      await button(app, 'Save draft').press('Enter');
      await app.page().keyboard.press('Tab');
      await wait(app, 100);
      await wait(app, 5000);
      expect(await app.getByText('Draft saved').count()).toBe(1);
      await app.page().keyboard.press('Enter');
      await isGone(app.getByText('Draft saved'));
    },
    async 'the next toast gets its whole time'(app) {
      await button(app, 'Save draft').click();
      await wait(app, 3000);
      await button(app, 'Save draft').click();
      await wait(app, 3900);
      expect(await app.getByText('Draft saved').count()).toBe(1);
      await wait(app, 200);
      await isGone(app.getByText('Draft saved'));
    },
  },

  stories: {
    async 'a held story waits, and keeps its place through a change of speed'(app) {
      const { mouse } = app.page();
      const [story, bars] = [app.locator('.story'), app.locator('.bar')];
      await wait(app, 5000);
      await button(app, 'Double speed').click();
      await wait(app, 500);
      await story.hover();
      await mouse.down();
      await shows(story, 'The climb Paused');
      await wait(app, 5000);
      for (const [index, share] of [1, 0.5, 0, 0].entries()) await isFilled(bars.nth(index), share);

      await mouse.up();
      await wait(app, 990);
      await shows(story, 'The climb Hold to pause');
      await wait(app, 20);
      await shows(story, 'The summit');
    },
    async 'the space bar holds a story, and Next gives the next one its whole time'(app) {
      const story = app.locator('.story');
      await wait(app, 3000);
      await button(app, 'Next').click();
      await wait(app, 3000);
      await story.focus();
      await app.page().keyboard.down('Space');
      await shows(story, 'The climb Paused');
      await isFilled(app.locator('.bar').nth(1), 0.75);
      await app.page().keyboard.up('Space');
      await shows(story, 'Hold to pause');
    },
  },

  idle: {
    async 'activity puts the warning off, only its button ends it, and then comes the sign-out'(
      app,
    ) {
      const { keyboard } = app.page();
      const words = app.locator('.well p').last();
      await wait(app, 3000);
      await keyboard.press('a');
      await wait(app, 3900);
      await shows(words, 'You are signed in.');
      await wait(app, 200);
      await shows(words, 'Signing out in 6 s.');
      await keyboard.press('a');
      await wait(app, 2000);
      await shows(words, 'Signing out in 4 s.');

      await button(app, 'Stay signed in').click();
      await shows(words, 'You are signed in.');
      await wait(app, 10_500);
      await shows(words, 'You were signed out.');
      await button(app, 'Sign in').click();
      await shows(words, 'You are signed in.');
    },
  },

  typewriter: {
    async 'the typewriter rests after a comma, ends, and can type again'(app) {
      const line = app.locator('.typewriter p');
      await button(app, 'Type').click();
      await wait(app, 500);
      await shows(line, /^Tick,$/);
      await wait(app, 4500);
      await shows(line, /^Tick, tock. No drift, no skips. Right on time.$/);
      await button(app, 'Type').click();
      await shows(line, /^T$/);
    },
  },

  'resend-code': {
    async 'a code can be sent again only after the countdown'(app) {
      const send = app.getByRole('button');
      await send.press('Enter');
      await shows(send, /^Resend code in 00:10$/);
      await wait(app, 3200);
      await send.press('Enter');
      await shows(send, /^Resend code in 00:07$/);
      await wait(app, 7000);
      await shows(send, /^Resend code$/);
      await send.click();
      await shows(send, /^Resend code in 00:10$/);
      expect(await send.getAttribute('aria-disabled')).toBe('true');
    },
  },

  stopwatch: {
    async 'the stopwatch takes laps, stands still when paused, and resets'(app) {
      const readout = app.getByRole('timer');
      await button(app, 'Start').click();
      for (const [ms, reading] of [
        [1250, '00:01.2'],
        [500, '00:01.7'],
      ]) {
        await wait(app, ms);
        await shows(readout, reading);
        await button(app, 'Lap').click();
      }
      expect(await app.getByRole('listitem').allTextContents()).toEqual(['00:00.500', '00:01.250']);

      await button(app, 'Pause').click();
      await wait(app, 2000);
      await button(app, 'Start').click();
      await wait(app, 300);
      await shows(readout, '00:02.0');

      await button(app, 'Reset').click();
      await shows(readout, '00:00.0');
      await isGone(app.getByRole('listitem'));
    },
  },

  'date-countdown': {
    async 'the countdown copes with half-typed, empty, past and far dates'(app) {
      const field = app.getByLabel('Count down to');
      const [caption, time] = [app.getByRole('status'), app.getByRole('timer')];
      await wait(app, 1200);
      await shows(time, /^213 days11 hours59 minutes59 seconds$/);

      await field.press('Backspace');
      await shows(caption, 'That date is incomplete');
      await shows(time, /^0 days0 hours0 minutes0 seconds$/);
      await field.pressSequentially('06');
      await shows(caption, 'Counting down');

      for (const [text, says] of [
        ['', 'That date is incomplete'],
        ['2001-01-01T00:00', 'has passed'],
        ['2999-01-01T00:00', 'Counting down'],
      ]) {
        await field.fill(text);
        await wait(app, 10);
        await shows(caption, says);
      }
      await shows(time, /^354\d{3} days/);
      await field.fill('2027-06-02T13:02');
      await wait(app, 10);
      await shows(time, /^1 day1 hour1 minute59 seconds$/);
    },
  },

  group: {
    async 'the group lists its timers, and pauses and resumes them all'(app) {
      const listed = async () => (await app.getByRole('listitem').allTextContents()).sort();
      await button(app, 'Dig for gold').click();
      await wait(app, 1200);
      await button(app, 'Pause all').click();
      await wait(app, 5000);
      await eventually(listed).toEqual(['Dig: paused', 'Income: paused', 'Round: paused']);
      await shows(app.getByRole('timer'), /^00:29 · \$1$/);

      await button(app, 'Resume all').click();
      await wait(app, 2300);
      await eventually(listed).toEqual(['Income: running', 'Round: running']);
      await shows(app.getByRole('timer'), /^00:27 · \$103$/);

      await button(app, 'Dig for gold').click();
      await button(app, 'New round').click();
      await wait(app, 3500);
      await shows(app.getByRole('timer'), /^00:27 · \$3$/);
    },
  },

  'carry-over': {
    async 'a new delay keeps the part of the period that has passed'(app) {
      await wait(app, 400);
      await app.getByRole('slider').press('End');
      await wait(app, 990);
      await shows(app, 'Ticks: 0');
      await wait(app, 30);
      await shows(app, 'Ticks: 1');
    },
  },

  'carry-over-usual': {
    async 'it ticks'(app) {
      await wait(app, 1700);
      await shows(app, 'Ticks: 2');
    },
  },

  debounce: {
    async 'the throttled text keeps up with the keys, and the debounced one waits for a rest'(app) {
      const texts = () => app.locator('dd').allTextContents();
      for (const key of 'train') {
        await app.getByLabel('Search').press(key);
        await wait(app, 150);
      }
      await eventually(texts).toEqual(['train', '', 'trai']);
      await wait(app, 400);
      await eventually(texts).toEqual(['train', 'train', 'train']);
    },
  },

  autosave: {
    async 'the editor says that it is saving, and then how long ago it saved'(app) {
      await shows(app.locator('p'), 'No changes');
      await app.getByLabel('Note').fill('Dear');
      await shows(app.locator('p'), 'Saving…');
      await wait(app, 1200);
      await shows(app.locator('p'), 'Saved now');
      await wait(app, 120_000);
      await shows(app.locator('p'), 'Saved 2 minutes ago');
    },
    async 'each note has its own text, and the one that was left is saved at once'(app) {
      const text = () => app.getByLabel('Note').inputValue();
      await app.getByLabel('Note').fill('Dear');
      await button(app, 'Shopping').click();
      await eventually(text).toBe('');
      await shows(app.locator('p'), 'The other note is not saved');
      await wait(app, 400);
      await shows(app.locator('p'), 'No changes');
      await button(app, 'Ideas').click();
      await eventually(text).toBe('Dear');
    },
  },

  'comment-dates': {
    async 'the dates age, and are right a second after the clock has jumped'(app) {
      const dates = () => app.locator('time').allTextContents();
      await eventually(dates).toEqual(['2 hours ago', '2 minutes ago', 'now']);
      await wait(app, 11_000);
      await eventually(dates).toEqual(['2 hours ago', '3 minutes ago', 'now']);
      await app.page().clock.setSystemTime('2027-06-03T11:00Z');
      await wait(app, 1000);
      await eventually(dates).toEqual(['2 days ago', '2 days ago', '2 days ago']);
    },
  },

  auction: {
    async "the lot takes bids until the server's time is up, which the device's already is"(app) {
      await shows(app.getByRole('timer'), '--:--');
      await wait(app, 1500);
      await shows(app.getByRole('timer'), '01:59');
      await button(app, 'Bid $130').click();
      await wait(app, 118_000);
      await shows(app, '00:01Bid $140');
      await wait(app, 600);
      await shows(app, '00:00Sold for $130');
    },
  },

  'job-poll': {
    async 'the job gets done with no server'(app) {
      await shows(app, 'Waiting for the first answer');
      await eventually(async () => {
        await wait(app, 4000);
        return app.textContent();
      }).toBe('100%Done, so polling has ended');
    },
  },

  'thousand-rows': {
    async 'every row ticks, on either kind of timer'(app) {
      const lit = () => app.locator('i[style*="0.55"]').count();
      await wait(app, 1100);
      await eventually(lit).toBe(1000);
      await button(app, 'Switch to native timers').click();
      await eventually(lit).toBe(0);
      await app.page().clock.fastForward(1100);
      await eventually(lit).toBe(1000);
    },
  },
};
