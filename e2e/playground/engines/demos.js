import { expect, test } from 'vitest';

/** The tests of one framework's half of the demos. */
export function testDemos(user, framework, engine) {
  const pane = `.pane[data-name="${framework}"]`;

  test('a story is held by Space until that is let go or the focus leaves', async () => {
    await user.openDemo('stories');
    const { keyboard } = user.page;
    const story = `${pane} .story`;
    await user.pressOn(story);
    await keyboard.down(' ');
    await user.text(story).toBe('Sunrise Paused');
    await keyboard.down('Shift');
    await keyboard.up('Shift');
    await user.wait(5000);
    await user.text(story).toBe('Sunrise Paused');

    await user.click('.demo h2');
    await keyboard.up(' ');
    await user.text(story).toBe('Sunrise Hold to pause, by pointer or Space');
    await user.wait(4100);
    await user.text(story).toContain('The climb');
  });

  test('no key ends the hold of a pointer on a story', async () => {
    await user.openDemo('stories');
    const { keyboard, mouse } = user.page;
    const story = `${pane} .story`;
    await user.pressOn(story);
    await user.pointAt(story);
    await mouse.down();
    for (const key of ['Shift', ' ']) {
      await keyboard.down(key);
      await keyboard.up(key);
    }
    await user.wait(5000);
    await user.text(story).toBe('Sunrise Paused');
    await mouse.up();
    await user.text(story).toContain('Hold to pause');
  });

  test('Dismiss gives the focus back, and a toast that times out takes none', async () => {
    await user.openDemo('toast');
    await user.pressOn(`${pane} .primary`, 'Enter', 'Tab');
    await user.focus().toBe('Dismiss');
    await user.wait(5000);
    await user.press('Enter');
    await user.text('.toast').toBe('');
    await user.finds(`${pane} .primary:focus`);

    await user.press('Enter');
    await user.finds('.toast');
    await user.pressOn('.summary a');
    await user.wait(5000);
    await user.text('.toast').toBe('');
    await user.focus().toBe('More in the docs');
  });

  test('a toast that replaces one under the pointer waits until that leaves', async () => {
    await user.openDemo('toast');
    await user.pressOn(`${pane} .primary`, 'Enter');
    await user.finds('.toast');
    await user.pointAt('.toast');
    await user.wait(1000);
    await user.press('Enter');
    await user.finds('.toast:hover');
    await user.wait(5000);
    await user.text('.toast').toContain('Draft saved');
    await user.pointAt('.demo h2');
    await user.wait(6000);
    await user.text('.toast').toBe('');
  });

  test('the focus stays through "Stay signed in", a sign-out and "Sign in"', async () => {
    await user.openDemo('idle');
    await user.wait(5000);
    await user.text(`${pane} [role=alert]`).toBe('Are you still there?');
    await user.pressOn(`${pane} button`, 'Enter');
    await user.text(`${pane} p`).toBe('You are signed in.');
    await user.focus().toBe('Stay signed in');

    await user.wait(15_000);
    await user.text(`${pane} p`).toBe('You were signed out.');
    await user.focus().toBe('Sign in');
    await user.press('Enter');
    await user.text(`${pane} p`).toBe('You are signed in.');
    await user.focus().toBe('Stay signed in');
  });

  test('a poll says that a request hangs, and gives it up after three seconds', async () => {
    await user.openDemo('job-poll');
    // Each pane's first request is answered, and the rest hang.
    await user.run(() => {
      window.fetch = async (url, { signal }) =>
        url.includes('attempt=0')
          ? { json: async () => ({ percent: 10 }) }
          : new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)));
    });
    await user.click('.toolbar .primary');
    await user.text(`${pane} .readout`).toBe('10%');
    await user.wait(3400);
    await user.text(`${pane} .hint`).toBe('Waiting for an answer');
    await user.wait(600);
    await user.text(`${pane} .hint`).toBe('1 failed in a row');
  });

  test('nothing is earned after a round, and a new round starts afresh', async () => {
    await user.openDemo('group');
    const readout = `${pane} .readout`;
    await user.wait(28_500);
    await user.pressOn(`${pane} .primary`, 'Enter');
    await user.wait(2000);
    await user.text(readout).toMatch(/^00:00 · \$(29|30)$/);
    const score = await user.run((css) => document.querySelector(css).textContent, readout);
    await user.press('Enter');
    await user.wait(5000);
    await user.text(readout).toBe(score);
    await user.text(`${pane} .timers`).toBe('');

    await user.finds(`${pane} .primary:focus`);
    await user.press('Tab', 'Tab', 'Tab');
    await user.focus().toBe('New round');
    await user.press('Enter');
    await user.wait(2500);
    await user.text(readout).toBe('00:28 · $2');
  });

  test('a sold lot takes no bid, and its button keeps the focus', async () => {
    await user.openDemo('auction');
    await user.pressOn(`${pane} figure:last-child button`, 'Enter');
    await user.wait(125_000);
    await user.focus().toBe('Sold for $130');
    await user.press('Enter');
    await user.wait(0);
    await user.focus().toBe('Sold for $130');
  });

  test('the countdown says that 30 February does not exist', async () => {
    await user.openDemo('date-countdown');
    await user.pressOn(`${pane} input`);
    // The month and the day, in a browser whose language is US English.
    await user.page.keyboard.type('02');
    if (engine === 'WebKit') await user.press('Tab');
    await user.page.keyboard.type('30');
    await user.text(`${pane} [role=status]`).toBe('That date is incomplete, or does not exist.');
    expect(await user.run('document.activeElement.validity.badInput')).toBe(true);
  });
}
