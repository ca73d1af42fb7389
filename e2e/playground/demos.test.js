import { describe, expect, test } from 'vitest';
import {
  button,
  eventually,
  fillOf,
  FRAMEWORKS,
  numberIn,
  pane,
  recordTexts,
  setUpVisits,
  textOf,
  timeOn,
} from './visitor.js';

const visit = setUpVisits();

describe.each(FRAMEWORKS)('%s', (framework) => {
  async function open(demo) {
    const page = await visit(demo);
    return { page, half: pane(page, demo, framework) };
  }

  test.each([
    [
      'hover',
      (half) => half.locator('.toast').hover({ force: true }),
      (page) => page.mouse.move(0, 0),
    ],
    ['focus', (half) => half.page().keyboard.press('Tab'), (page) => page.keyboard.press('Tab')],
  ])('the toast waits during %s, and then leaves', async (_, hold, release) => {
    const { page, half } = await open('toast');
    await button(half, 'Save draft').click();
    await hold(half);
    const fill = await fillOf(half.locator('progress-bar'));

    await page.waitForTimeout(4500);
    expect(await fillOf(half.locator('progress-bar'))).toBeCloseTo(fill, 1);

    await release(page);
    await eventually(() => half.locator('.toast').count()).toBe(0);
  });

  test('a dismissed toast goes, and the next one gets its whole time', async () => {
    const { page, half } = await open('toast');
    await button(half, 'Save draft').click();
    await button(half, 'Dismiss').click();
    expect(await half.locator('.toast').count()).toBe(0);

    const shown = await recordTexts(half.getByRole('status'));
    const start = await timeOn(page);
    await button(half, 'Save draft').click();
    await eventually(async () => (await shown()).at(-1)?.text).toBe('');
    expect((await shown()).at(-1).at - start).toBeGreaterThan(3990);
  });

  test('the typewriter types in order, no faster than its delays, and can type again', async () => {
    const sentence = 'Tick, tock. No drift, no skips. Right on time.';
    const { page, half } = await open('typewriter');
    const line = half.locator('.typewriter p');
    const typed = await recordTexts(line);
    const start = await timeOn(page);
    await button(half, 'Type').click();
    await eventually(textOf(line)).toBe(sentence);

    const steps = await typed();
    const lengths = steps.map(({ text }) => text.length);
    expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
    // 33 letters, 8 spaces, 2 commas and 2 full stops come before the last character.
    expect(steps.at(-1).at - start).toBeGreaterThan(33 * 50 + 8 * 120 + 2 * 350 + 2 * 600 - 10);

    await button(half, 'Type').click();
    await eventually(async () => (await typed())[steps.length]?.text).toBe('T');
  });

  test('a code can be sent again only after the countdown', async () => {
    const { page, half } = await open('resend-code');
    const send = half.getByRole('button');
    const labels = await recordTexts(send);
    const start = await timeOn(page);
    await send.press('Enter');
    await eventually(textOf(send)).toMatch(/in 00:0[1-8]$/);
    await send.press('Enter');
    await eventually(textOf(send)).toBe('Resend code');

    const shown = await labels();
    const seconds = shown.map(({ text }) => Number(text.match(/\d+$/) ?? 0));
    expect(seconds[0]).toBe(10);
    expect(seconds).toEqual(seconds.toSorted((a, b) => b - a));
    expect(shown.at(-1).at - start).toBeGreaterThan(9990);

    await send.click();
    await eventually(() => send.getAttribute('aria-disabled')).toBe('true');
  });

  test('the stopwatch takes laps, stands still when paused, and resets', async () => {
    const { page, half } = await open('stopwatch');
    const readout = half.getByRole('timer');
    const toTenths = (text) =>
      text.split(/\D/).reduce((sum, part, i) => sum + part * [600, 10, 1][i], 0);
    const reading = async () => toTenths(await readout.textContent());

    await button(half, 'Start').click();
    for (let lap = 0; lap < 2; lap++) {
      const from = await reading();
      await eventually(reading).toBeGreaterThanOrEqual(from + 3);
      await button(half, 'Lap').click();
    }
    await button(half, 'Pause').click();
    const paused = await reading();
    const laps = (await half.getByRole('listitem').allTextContents()).map(toTenths);
    expect(laps).toHaveLength(2);
    expect(Math.min(...laps)).toBeGreaterThanOrEqual(3);
    expect(laps[0] + laps[1]).toBeLessThanOrEqual(paused);

    await page.waitForTimeout(500);
    expect(await reading()).toBe(paused);
    await button(half, 'Start').click();
    await eventually(reading).toBeGreaterThan(paused);

    await button(half, 'Reset').click();
    expect(await readout.textContent()).toBe('00:00.0');
    expect(await half.getByRole('listitem').count()).toBe(0);
  });

  test('the date countdown copes with half-typed, empty, past and far dates', async () => {
    const { half } = await open('date-countdown');
    const field = half.getByLabel('Count down to');
    const caption = textOf(half.getByRole('status'));
    const time = textOf(half.getByRole('timer'));
    const ZERO = '0 days0 hours0 minutes0 seconds';
    await eventually(time).not.toBe(await time());

    await field.press('Backspace');
    await eventually(caption).toBe('Enter a whole date and time.');
    expect(await time()).toBe(ZERO);
    await field.pressSequentially('06');
    await eventually(caption).toMatch(/^Counting down/);

    for (const [text, says] of [
      ['', /^Enter a whole date/],
      ['2001-01-01T00:00', /has passed/],
      ['12345-01-01T00:00', /^Enter a whole date|^Counting down/],
      ['2999-01-01T00:00', /^Counting down/],
    ]) {
      await field.fill(text);
      await eventually(caption).toMatch(says);
    }
    expect(await numberIn(half.getByRole('timer'))).toBeGreaterThan(300_000);
  });

  test('the table lists live timers, and pauses and resumes them all', async () => {
    const { page, half } = await open('timer-table');
    const column = (n) => () => half.locator(`td:nth-child(${n})`).allTextContents();
    const labelsOf = (...names) =>
      names.flatMap((name) => FRAMEWORKS.map((it) => `${name} (${it})`));
    const stopwatches = FRAMEWORKS.map((name) => pane(page, 'stopwatch', name));
    await eventually(column(1)).toEqual(labelsOf('Carry-over', 'Date countdown'));

    for (const stopwatch of stopwatches) await button(stopwatch, 'Start').click();
    await eventually(column(1)).toEqual(labelsOf('Carry-over', 'Date countdown', 'Stopwatch'));

    await button(half, 'Pause all').click();
    await eventually(column(2)).toEqual(Array(6).fill('paused'));
    const readings = await column(3)();
    await page.waitForTimeout(1500);
    expect(await column(3)()).toEqual(readings);

    await button(half, 'Resume all').click();
    await eventually(column(2)).toEqual(Array(6).fill('running'));
    await eventually(column(3)).not.toEqual(readings);

    for (const stopwatch of stopwatches) await button(stopwatch, 'Reset').click();
    await eventually(column(1)).toHaveLength(4);
  });
});
