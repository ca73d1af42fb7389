import { expect, test } from 'vitest';
import { button, eventually, FRAMEWORKS, numberIn, pane, setUpVisits } from './visitor.js';

const visit = setUpVisits();

test('the rows tick only when started, and Tickover needs fewer commits', async () => {
  const page = await visit('#thousand-rows');
  const demo = page.locator('.demo');
  const ticking = () => demo.locator('.rows i:not(.off)').count();
  expect(await demo.locator('.rows i').count()).toBe(2000);
  expect(await ticking()).toBe(0);

  async function commitsPerRound(mode) {
    const meter = pane(page, mode);
    await button(demo, mode).click();
    await eventually(() => numberIn(meter.locator('.ticks'))).toBeGreaterThanOrEqual(3000);
    expect(await ticking()).toBe(2000);
    return numberIn(meter.locator('.readout'));
  }
  const native = await commitsPerRound('Native timers');
  const tickover = await commitsPerRound('Tickover');
  expect(tickover).toBeGreaterThanOrEqual(1);
  expect(tickover).toBeLessThan(native);

  await button(demo, 'Off').click();
  await eventually(ticking).toBe(0);
});

test.each(FRAMEWORKS)('quiet rows in %s update only near the view, and catch up', async (name) => {
  const page = await visit('#thousand-rows', { stillClock: true });
  const half = pane(page, name);
  const [first, last] = [half.locator('.rows i').first(), half.locator('.rows i').last()];
  async function updatingAfterASecond() {
    await page.clock.runFor(1000);
    return numberIn(half.locator('.updating'));
  }
  await button(page, 'Tickover').click();
  await eventually(updatingAfterASecond).toBe(1000);

  await button(page, 'Quiet rows').click();
  await first.scrollIntoViewIfNeeded();
  await eventually(updatingAfterASecond).toSatisfy((count) => count >= 50 && count < 200);
  const seconds = await numberIn(first);
  expect(await numberIn(last)).toBeLessThan(seconds);

  await last.scrollIntoViewIfNeeded();
  await eventually(() => numberIn(last)).toBeGreaterThanOrEqual(seconds);
});
