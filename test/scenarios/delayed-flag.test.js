import { component } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { advanceTo } from '../support/time.js';
import { takeLogs } from '../support/tools.js';

describe.runIf(component)('a delayed flag', () => {
  const show = (options) =>
    component((use, live) => use.DelayedFlag(live('flag'), options), { flag: true });

  // The flag is true from 0, and flips at each of `flips`.
  test.each([
    [[250], undefined, {}],
    [[350], undefined, { 300: true, 800: false }],
    [[2000], undefined, { 300: true, 2000: false }],
    [[200, 250, 2000], undefined, { 550: true, 2000: false }],
    [[350, 700, 1000], undefined, { 300: true, 1000: false }],
    [[350, 900, 1000], undefined, { 300: true, 800: false }],
    [[150], { after: 100, atLeast: 1000 }, { 100: true, 1100: false }],
    [[350], 200, { 200: true, 700: false }],
    [[350], { atLeast: 0 }, { 300: true, 350: false }],
  ])('that flips at %j, with %j, changes at %j', (flips, options, changes) => {
    const made = show(options);
    expect(made.take()).toEqual([false]);
    const seen = {};
    for (let time = 50, flag = true, last = false; time <= 3000; time += 50) {
      advanceTo(time);
      if (flips.includes(time)) made.set({ flag: (flag = !flag) });
      const shown = new Set(made.take());
      expect(shown.size).toBeLessThan(2);
      if (shown.has(!last)) seen[time] = last = !last;
    }
    expect([seen, vi.getTimerCount()]).toEqual([changes, 0]);
  });

  test('names an invalid option', () => {
    try {
      show({ after: -1 });
    } catch (error) {
      // Solid throws for an option that never changes.
      console.error(error);
    }
    expect(takeLogs().at(-1)).toContain('invalid after: -1');
  });
});
