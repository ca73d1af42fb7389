import { inRoot } from '#host';
import { createIntervalCounter } from 'tickover/solid';
import { expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';

test("Solid's client build ticks with no DOM, as in a terminal", () => {
  vi.stubGlobal('window', undefined).stubGlobal('document', undefined);
  const [count] = inRoot(() => createIntervalCounter(100));
  advance(200);
  expect(count()).toBe(2);
});
