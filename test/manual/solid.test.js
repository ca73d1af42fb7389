/* The samples that the manual gives for Solid alone. */
import { show } from '#show';
import { screen } from '@testing-library/dom';
import { expect, test, vi } from 'vitest';
import { shiftWallTime } from '../support/tools.js';
import { click, HOUR, MINUTE, sample, SECOND, seen, wait } from './support/user.js';

test('a stopwatch runs from one click to the next', async () => {
  show((await sample('showing-time#showing-time')).Stopwatch);
  await wait(MINUTE);
  click('00:00');
  await wait(65 * SECOND);
  click('01:05');
  await wait(MINUTE);
  expect(seen()).toBe('01:05');
});

test('a post of ten seconds ago reads "now", and then its minutes', async () => {
  const at = '2030-01-01T12:00Z';
  vi.setSystemTime(Date.parse(at) + 10 * SECOND);
  show((await sample('showing-time#3-minutes-ago')).Posted, { at });
  expect(seen()).toBe('now');
  await wait(50 * SECOND);
  expect(seen()).toBe('1 minute ago');
});

test('a post shows its date once it is a day old', async () => {
  const at = '2030-01-01T12:00Z';
  vi.setSystemTime(Date.parse(at) + 23 * HOUR);
  show((await sample('showing-time#3-minutes-ago')).Posted, { at });
  expect(seen()).toBe('23 hours ago');
  shiftWallTime(HOUR);
  await wait(SECOND);
  expect(seen()).toBe(new Date(at).toDateString());
});

test('a ball moves 100 pixels a second, and does not jump after a pause', async () => {
  const { set } = show((await sample('progress#every-frame')).Ball, { paused: false });
  const x = () => parseFloat(screen.getByText('●').style.translate);
  await wait(SECOND);
  expect(x()).toBeCloseTo(100, -1);
  set({ paused: true });
  await wait(MINUTE);
  set({ paused: false });
  await wait(SECOND);
  expect(x()).toBeCloseTo(200, -1);
});
