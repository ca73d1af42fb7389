import { expect, test } from 'vitest';
import { LAPTOP } from './user.js';

/** The tests of what the playground adds around a demo's listings. */
export function testInstruments(user) {
  test('no click on a starving lane makes it say that it runs', async () => {
    const lane = '.pane[data-name="The usual hook"]';
    await user.openDemo('carry-over');
    await user.click('.toolbar button');
    await user.wait(3000);
    await user.text(`${lane} .status`).toBe('starving');
    for (const part of ['.timeline', 'button']) {
      await user.click(`${lane} ${part}`);
      await user.wait(0);
      await user.text(`${lane} .status`).toBe('starving');
    }
  });

  test("the rows' meters are on a laptop's first screen, and show only what was measured", async () => {
    await user.openDemo('thousand-rows');
    await user.click('.toolbar button:nth-child(3)');
    await user.text('.meter:last-child p').toBe('Measuring…');
    await user.wait(1500);
    await user.text('.meter:last-child p').toBe('1 page update per tick');
    await user.text('.meter:first-child p').toBe('Not measured yet');
    expect(await user.run('scrollY')).toBe(0);
    expect((await user.boxOf('.meters')).bottom).toBeLessThan(LAPTOP.height);
  });
}
