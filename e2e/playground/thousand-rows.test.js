import { expect, test } from 'vitest';
import { button, eventually, numberIn, pane, setUpVisits } from './visitor.js';

const visit = setUpVisits();

test('the rows tick only when started, and Tickover needs fewer commits', async () => {
  const page = await visit('#thousand-rows');
  const demo = page.locator('.demo');
  const ticking = () => demo.locator('.rows i:not(.off)').count();
  expect(await demo.locator('.rows i').count()).toBe(1000);
  expect(await ticking()).toBe(0);

  async function commitsPerRound(mode) {
    const meter = pane(page, mode);
    await button(demo, mode).click();
    await eventually(() => numberIn(meter.locator('.ticks'))).toBeGreaterThanOrEqual(3000);
    expect(await ticking()).toBe(1000);
    return numberIn(meter.locator('.readout'));
  }
  const native = await commitsPerRound('Native timers');
  const tickover = await commitsPerRound('Tickover');
  expect(tickover).toBeGreaterThanOrEqual(1);
  expect(tickover).toBeLessThan(native);

  await button(demo, 'Off').click();
  await eventually(ticking).toBe(0);
});
