import { expect, test } from 'vitest';
import { button, eventually, FRAMEWORKS, pane, setUpVisits } from './visitor.js';

const visit = setUpVisits();

/** Waits until `read` gives `expected` for the pane of each framework. */
async function inBoth(page, read, expected) {
  for (const name of FRAMEWORKS) await eventually(() => read(pane(page, name))).toEqual(expected);
}

test('the timeline has a mark for each key, and fewer for debounce and throttle', async () => {
  const page = await visit('#debounce', { stillClock: true });
  const marks = (half) =>
    half.locator('.timeline').evaluateAll((rows) => rows.map((row) => row.children.length));
  await page.getByRole('slider', { name: 'Delay' }).fill('1000');
  for (const key of 'tickover') {
    await page.getByLabel('Search').press(key);
    await page.clock.runFor(300);
  }
  await page.clock.runFor(1500);
  await page.clock.runFor(500);
  await inBoth(page, marks, [8, 1, 4]);
});

test('"Type for me" types, until the visitor does', async () => {
  const page = await visit('#debounce', { stillClock: true });
  const field = page.getByLabel('Search');
  await button(page, 'Type for me').click();
  await page.clock.runFor(800);
  await eventually(() => field.inputValue()).toBe('night');
  await field.fill('day');
  await page.clock.runFor(2000);
  await inBoth(page, (half) => half.locator('dd').allTextContents(), ['day', 'day', 'day']);
});

/** An editor's status line, and the text of each note on its server. */
const editorAndServer = (half) => half.locator('.editor p, .stored dd').allTextContents();

async function write(page, text, ms) {
  for (const name of FRAMEWORKS) await pane(page, name).getByLabel('Note').fill(text);
  await page.clock.runFor(ms);
}

test('the newest text reaches a server that is slow, and that then fails for a while', async () => {
  const page = await visit('#autosave', { stillClock: true });
  await button(page, 'Slow server').click();
  await write(page, 'old', 1000);
  await button(page, 'Slow server').click();
  await write(page, 'new', 2800);
  await inBoth(page, editorAndServer, ['Saving…', 'old', '']);
  await button(page, 'Failing server').click();
  await page.clock.runFor(200);
  await inBoth(page, editorAndServer, ['Saved now', 'new', '']);

  await write(page, 'newest', 1000);
  await inBoth(page, editorAndServer, ['Could not save', 'new', '']);
  await button(page, 'Failing server').click();
  await page.clock.runFor(1200);
  await inBoth(page, editorAndServer, ['Saved now', 'newest', '']);
});

test('text reaches the server after three seconds of typing with no pause', async () => {
  const page = await visit('#autosave', { stillClock: true });
  for (const text of ['a', 'ab', 'abc', 'abcd']) await write(page, text, 700);
  await inBoth(page, editorAndServer, ['Saving…', '', '']);
  await write(page, 'abcde', 400);
  await inBoth(page, editorAndServer, ['Saved now', 'abcde', '']);
});

test('a refused note is not tried again, and is unsaved until "Save now"', async () => {
  const page = await visit('#autosave', { stillClock: true });
  async function press(name) {
    for (const half of FRAMEWORKS) await button(pane(page, half), name).click();
  }
  await button(page, 'Refusing server').click();
  await write(page, 'kite', 1000);
  await inBoth(page, editorAndServer, ['Could not save', '', '']);

  await button(page, 'Refusing server').click();
  await press('Shopping');
  await write(page, 'milk', 5000);
  await inBoth(page, editorAndServer, ['The other note is not saved', '', 'milk']);
  await press('Save now');
  await page.clock.runFor(200);
  await inBoth(page, editorAndServer, ['Saved 4 seconds ago', 'kite', 'milk']);
});

test('comment dates follow a jump of the clock within a second, forward and back', async () => {
  const page = await visit('#comment-dates', { stillClock: true });
  const dates = (half) => half.locator('time').allTextContents();
  for (const [name, expected] of [
    ['+1 day', ['May 20', '2 days ago', 'yesterday', 'yesterday', 'yesterday']],
    ['Reset', ['May 20', 'yesterday', '2 hours ago', '2 minutes ago', 'now']],
  ]) {
    await button(page, name).click();
    await page.clock.runFor(1000);
    await inBoth(page, dates, expected);
  }
  expect(await page.locator('.clock').textContent()).toContain('Jun 1, 2027');
});

test('comment dates switch language, and "gestern" moves at midnight in Tokyo', async () => {
  const page = await visit('#comment-dates', { stillClock: true, timezoneId: 'Asia/Tokyo' });
  const dates = (half) => half.locator('time').allTextContents();
  for (const name of FRAMEWORKS) await button(pane(page, name), 'Deutsch').click();
  await inBoth(page, dates, ['20. Mai', 'gestern', 'vor 2 Stunden', 'vor 2 Minuten', 'jetzt']);
  await page.clock.setSystemTime('2027-06-02T00:00+09:00');
  await page.clock.runFor(1000);
  await inBoth(page, dates, ['20. Mai', 'vorgestern', 'gestern', 'gestern', 'gestern']);
});

test.each(FRAMEWORKS)('staying signed in with %s ends the idle warning in both', async (name) => {
  const page = await visit('#idle', { stillClock: true });
  const words = (half) => half.locator('p').last().textContent();
  await page.clock.runFor(4500);
  await inBoth(page, words, 'Signing out in 6 s.');
  await button(pane(page, name), 'Stay signed in').click();
  await inBoth(page, words, 'You are signed in.');
});
