import { inRoot, observe } from '#host';
import { createNow } from 'tickover/solid';
import { expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';

test("with no provider and no zone, a day begins at the device's midnight", async () => {
  const midnight = +new Date(2030, 0, 2);
  vi.setSystemTime(midnight - 1500);
  const seen = observe(inRoot(() => createNow('day'))[0]);
  await waitUntil(5000);
  expect(seen).toEqual([midnight - 1500, midnight]);
});

test('an invalid quietWhen is named', () => {
  expect(() => inRoot(() => createNow(1000, { quietWhen: 'yes' }))).toThrow(/quietWhen.*yes/);
});
