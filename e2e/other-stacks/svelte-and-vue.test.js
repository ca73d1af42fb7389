import { describe, expect, test } from 'vitest';
import { viteApp } from './app.js';

const HELD = {
  bars: { timeout: 250, interval: 250, countdown: 250 },
  statuses: ['paused', 'paused', 'paused'],
  remaining: [750, 750, 1000],
  whenFinished: 'resolved',
  calls: ['debounced', 'timeout', 'interval'],
};

describe('Svelte', () => {
  const app = viteApp('svelte', 'svelte', 'svelte.vite.js');

  test('the button counts down from its mount, and starts over on a click', async () => {
    expect(app.html).toContain('Resend 00:30');
    const page = await app.open();
    const button = page.getByRole('button');
    await page.clock.runFor(29_000);
    expect([await button.textContent(), await button.isDisabled()]).toEqual(['Resend 00:01', true]);
    await page.clock.runFor(1000);
    await button.dispatchEvent('click');
    await page.clock.runFor(2000);
    expect(await button.textContent()).toBe('Resend 00:28');
  });

  test('timers, groups and clocks work from inside $state', async () => {
    const page = await app.open();
    expect(await page.evaluate('useHeld()')).toEqual(HELD);
  });
});

describe('Vue', () => {
  const app = viteApp('vue', 'vue', 'vue.vite.js');
  const barOf = (page) =>
    page.locator('span').evaluate((bar) => {
      const [{ playState, currentTime }] = bar.getAnimations();
      return [playState, Math.round(currentTime)];
    });

  test('the toast and its bar wait while it is hovered', async () => {
    expect(app.html).toContain('Saved');
    const page = await app.open();
    const toast = page.getByText('Saved');
    await page.clock.runFor(1000);
    await toast.dispatchEvent('pointerenter');
    await page.clock.runFor(10_000);
    expect(await barOf(page)).toEqual(['paused', 1000]);
    await toast.dispatchEvent('pointerleave');
    await page.clock.runFor(2999);
    expect(await toast.count()).toBe(1);
    await page.clock.runFor(1);
    expect(await toast.count()).toBe(0);
  });

  test.for(['ref', 'reactive', 'readonly'])(
    'timers, groups and clocks work from inside %s()',
    async (holder) => {
      const page = await app.open();
      expect(await page.evaluate(`useHeld('${holder}')`)).toEqual(HELD);
    },
  );
});
