/*
 * What a visitor does with each listing, and must then see. It holds in a pane of the playground
 * and in a new app alike. Each gets the listing's element, on a page whose clock stands still.
 */
import { expect } from 'vitest';
import { button, eventually, textOf } from './visitor.js';

const wait = (app, ms) => app.page().clock.runFor(ms);
const shows = (locator, text) => eventually(textOf(locator)).toMatch(text);
const isGone = (locator) => eventually(() => locator.count()).toBe(0);

/** For listings that the playground runs whole. */
export const USES = {
  toast: {
    async 'a toast waits while it is hovered, and goes on from the same place'(app) {
      const toast = app.getByText('Draft saved');
      await button(app, 'Save draft').click();
      await wait(app, 3000);
      await toast.hover();
      await wait(app, 5000);
      await app.page().mouse.move(0, 0);
      await wait(app, 900);
      expect(await toast.count()).toBe(1);
      await wait(app, 200);
      await isGone(toast);
    },
    async 'a toast waits while it has the focus, and its button dismisses it'(app) {
      await button(app, 'Save draft').press('Enter');
      await app.page().keyboard.press('Tab');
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
      expect(await app.getByRole('listitem').allTextContents()).toEqual(['00:00.5', '00:01.2']);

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
      await shows(caption, 'Enter a whole date and time.');
      await shows(time, /^0 days0 hours0 minutes0 seconds$/);
      await field.pressSequentially('06');
      await shows(caption, 'Counting down');

      for (const [text, says] of [
        ['', 'Enter a whole date'],
        ['2001-01-01T00:00', 'has passed'],
        ['2999-01-01T00:00', 'Counting down'],
      ]) {
        await field.fill(text);
        await wait(app, 10);
        await shows(caption, says);
      }
      await shows(time, /^354\d{3} days/);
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
      await shows(app.getByRole('timer'), /^09:59 · \$1$/);

      await button(app, 'Resume all').click();
      await wait(app, 2300);
      await eventually(listed).toEqual(['Income: running', 'Round: running']);
      await shows(app.getByRole('timer'), /^09:57 · \$103$/);
    },
  },
};

/** For listings of which the playground runs a part, under controls of its own. */
export const USES_WHEN_PASTED = {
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

  'job-poll': {
    async 'the job gets done with no server'(app) {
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
