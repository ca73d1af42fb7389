import { setTimeout as wait } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { REACT_STACKS } from '../support/stacks.js';
import { reactSite } from './site.js';

const TWO_FRAMES = 34;

describe.for(REACT_STACKS)('%s', (stack) => {
  const open = reactSite(stack, { client: 'progress.jsx' });

  /** Opens a page and calls `show` on it. Gives the page, and what polls an expression there. */
  async function start(show) {
    const page = await open();
    await page.mouse.move(400, 400);
    await page.evaluate(`${show}()`);
    const eventually = (script) => expect.poll(() => page.evaluate(script));
    await eventually('toast.timer.status').toBe('running');
    return { page, eventually };
  }

  test("a toast's bar follows its timer throughout, and is full when it fires", async () => {
    const { page, eventually } = await start('showToast');
    async function expectInStep(when, first = '0') {
      const error = await page.evaluate(`${first}, worstError()`);
      expect(error, when).toBeLessThanOrEqual(TWO_FRAMES);
    }
    await expectInStep('from the start');

    await page.hover('aside');
    await eventually('toast.timer.status').toBe('paused');
    await expectInStep('while hovered');
    await page.mouse.move(400, 400);
    await eventually('toast.timer.status').toBe('running');
    await expectInStep('after the hover');

    await page.evaluate('toast.setDelay(120_000)');
    await eventually('[toast.delay, toast.timer.delay]').toEqual([120_000, 120_000]);
    await expectInStep('with a doubled delay');
    await expectInStep('after restart()', 'toast.timer.restart()');
    await expectInStep('after a stall', 'block(300)');
    await expectInStep('after a stall that follows restart()', 'toast.timer.restart(), block(300)');

    await page.evaluate('toast.setDelay(300)');
    await eventually('globalThis.drawnOnFiring').toBeDefined();
    expect(await page.evaluate('[drawnOnFiring, drawn()]')).toEqual([1, 1]);
    expect(await page.evaluate('framesRequested'), 'frames that ran script').toBe(0);
  });

  test('useTimerProgress requests frames only while its timer runs', async () => {
    const { page, eventually } = await start('showPercent');
    const shown = 'Number(document.querySelector("output").textContent)';
    await eventually(shown).toBeGreaterThan(0);

    const held = await page.evaluate('toast.timer.pause(), toast.timer.progress()');
    await eventually(shown).toBe(held);
    const requested = await page.evaluate('framesRequested');
    await wait(300);
    expect(await page.evaluate('framesRequested')).toBe(requested);

    await page.evaluate('toast.timer.resume()');
    await eventually('framesRequested').toBeGreaterThan(requested + 2);
    await eventually(shown).toBeGreaterThan(held);
  });
});
