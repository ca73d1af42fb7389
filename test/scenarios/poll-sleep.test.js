import { act, mount } from '#host';
import { pageHidden } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { send } from '../support/editor.js';
import { waitUntil } from '../support/time.js';
import { noop, recorder, setPageHidden, shiftWallTime, takeWarnings } from '../support/tools.js';

const MINUTE = 60_000;

/** Runs every 10 minutes, and is one minute into its first wait. */
async function waiting(kind, options) {
  const task = recorder();
  const made = mount(kind, task, 10 * MINUTE, options);
  await waitUntil(MINUTE);
  return Object.assign(made, { minutes: () => task.times.map((time) => time / MINUTE) });
}

describe.each([
  ['is shown', () => act(() => setPageHidden(false))],
  ['is focused', () => send('focus')],
  ['comes online', () => send('online')],
])('when the page %s after a sleep', (_, comeBack) => {
  test('a poll that is overdue runs at once, and only once', async () => {
    const made = await waiting('poll');
    shiftWallTime(60 * MINUTE);
    comeBack();
    comeBack();
    expect([made.minutes(), made.read('nextAt')]).toEqual([[0, 1], 71 * MINUTE]);
    await waitUntil(12 * MINUTE);
    expect([made.minutes(), vi.getTimerCount()]).toEqual([[0, 1, 11], 1]);
  });

  test('one that is not runs at the time that it had named', async () => {
    const made = await waiting('poll');
    shiftWallTime(4 * MINUTE);
    comeBack();
    comeBack();
    expect(made.read('nextAt')).toBe(10 * MINUTE);
    await waitUntil(12 * MINUTE);
    expect(made.minutes()).toEqual([0, 6]);
  });

  test('a loop waits out the rest', async () => {
    const made = await waiting('loop');
    shiftWallTime(60 * MINUTE);
    comeBack();
    await waitUntil(12 * MINUTE);
    expect(made.minutes()).toEqual([0, 10]);
  });
});

test('a poll that slept while hidden runs as soon as pauseWhen lifts', async () => {
  const made = await waiting('poll', { pauseWhen: pageHidden });
  act(() => setPageHidden(true));
  shiftWallTime(60 * MINUTE);
  send('online');
  await waitUntil(2 * MINUTE);
  act(() => setPageHidden(false));
  expect(made.minutes()).toEqual([0, 2]);
});

test.each([
  ['pause()', (made) => act(made.handle.pause), (made) => act(made.handle.resume)],
  ['false', (made) => made.set(false), (made) => made.set(10 * MINUTE)],
])('%s keeps what is left through a sleep', async (_, pause, resume) => {
  const made = await waiting('poll');
  pause(made);
  shiftWallTime(60 * MINUTE);
  resume(made);
  send('focus');
  await waitUntil(12 * MINUTE);
  expect(made.minutes()).toEqual([0, 10]);
});

test('a clock that is set back does not put a poll off', async () => {
  const made = await waiting('poll');
  shiftWallTime(-60 * MINUTE);
  send('focus');
  await waitUntil(12 * MINUTE);
  expect(made.minutes()).toEqual([0, 10]);
});

describe('refresh() on a poll that is off', () => {
  test('warns once if it has never been on', () => {
    const made = mount('poll', noop, null);
    act(made.handle.refresh);
    act(made.handle.refresh);
    expect(takeWarnings()).toEqual([expect.stringContaining('Infinity with immediate: false')]);
  });

  test('does not warn if it has', () => {
    const made = mount('poll', noop, 1000);
    made.set(null);
    act(made.handle.refresh);
    expect(takeWarnings()).toEqual([]);
  });

  test('is not needed with what the warning advises', async () => {
    const task = recorder();
    const made = mount('poll', task, Infinity, { immediate: false });
    await waitUntil(MINUTE);
    act(made.handle.refresh);
    await waitUntil(60 * MINUTE);
    expect(task.times).toEqual([MINUTE]);
  });
});
