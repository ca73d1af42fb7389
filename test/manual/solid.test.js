/* The samples that the manual gives for Solid, where they differ from those for React. */
import { show } from '#show';
import { expect, test, vi } from 'vitest';
import { shiftWallTime } from '../support/tools.js';
import { HOUR, sample, SECOND, seen, wait } from './support/user.js';

test('a post of ten seconds ago reads "now", and then its minutes', async () => {
  const at = '2030-01-01T12:00Z';
  vi.setSystemTime(Date.parse(at) + 10 * SECOND);
  show((await sample('time-ago#time-ago')).Posted, { at });
  expect(seen()).toBe('now');
  await wait(50 * SECOND);
  expect(seen()).toBe('1 minute ago');
});

test('a post shows its date once it is a day old', async () => {
  const at = '2030-01-01T12:00Z';
  vi.setSystemTime(Date.parse(at) + 23 * HOUR);
  show((await sample('time-ago#time-ago')).Posted, { at });
  expect(seen()).toBe('23 hours ago');
  shiftWallTime(HOUR);
  await wait(SECOND);
  expect(seen()).toBe(new Date(at).toDateString());
});
