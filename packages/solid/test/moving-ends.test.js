import { inRoot, signal } from '#host';
import { createCountdown, createDeadline } from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { recorder } from '../../../test/support/tools.js';
import { takeWarnings } from './record.js';

const ONE_WARNING = [expect.stringContaining('worked out from the current time')];

/** A signal that a native interval changes. */
function ticking(ms) {
  const [tick, setTick] = signal(0);
  setInterval(() => setTick(Date.now()), ms);
  return tick;
}

describe.each([
  [
    'createCountdown',
    (onFinish, until) => createCountdown(() => ({ until: until() }), { onFinish }),
  ],
  ['createCountdown of { until }', (onFinish, until) => createCountdown({ until }, { onFinish })],
  ['createDeadline', createDeadline],
])('%s', (_, create) => {
  test('ends on time beside a ticking signal that its accessor does not read', () => {
    const end = recorder();
    const tick = ticking(100);
    inRoot(() => [tick(), create(end, () => Date.now() + 2000)]);
    advance(5000);
    expect(end.times).toEqual([2000]);
  });

  test.each([10, 100, 1000])('warns once of an end that a %i ms tick keeps pushing on', (ms) => {
    const end = recorder();
    const tick = ticking(ms);
    inRoot(() => create(end, () => (tick(), Date.now() + 2000)));
    return waitUntil(6000).then(() =>
      expect([end.times, takeWarnings()]).toEqual([[], ONE_WARNING]),
    );
  });

  test.each([10, 100, 1000])('ends once at a "now" that a %i ms tick makes anew', async (ms) => {
    const end = recorder();
    const tick = ticking(ms);
    inRoot(() => create(end, () => (tick(), new Date())));
    await waitUntil(3000);
    expect([end.times, takeWarnings()]).toEqual([[0], ONE_WARNING]);
  });

  test('does not spin on a "now" that its own end makes anew', async () => {
    const [ends, setEnds] = signal(0);
    const end = recorder(() => {
      vi.setSystemTime(Date.now() + 1);
      setEnds(ends() + 1);
    });
    inRoot(() => create(end, () => (ends(), new Date())));
    await waitUntil(1000);
    expect([end.times, takeWarnings()]).toEqual([[0], ONE_WARNING]);
  });

  test('follows, in silence, a lifetime that each end renews', async () => {
    const [token, setToken] = signal({ lifetime: 3000 });
    const end = recorder(() => setToken({ lifetime: 3000 }));
    inRoot(() => create(end, () => Date.now() + token().lifetime));
    await waitUntil(18_000);
    expect(end.times).toEqual([3000, 6000, 9000, 12_000, 15_000, 18_000]);
  });

  test('ends each time that a handler sets it to now', async () => {
    const [until, setUntil] = signal(0);
    const end = recorder();
    inRoot(() => create(end, until));
    for (const time of [500, 1000]) {
      await waitUntil(time);
      setUntil(Date.now());
    }
    await waitUntil(2000);
    expect(end.times).toHaveLength(3);
  });

  test('leaves no timer if it is disposed of while an end is in doubt', () => {
    const [tick, setTick] = signal(0);
    const [, dispose] = inRoot(() => create(recorder(), () => (tick(), new Date())));
    advance(100);
    setTick(1);
    expect(vi.getTimerCount()).toBe(1);
    dispose();
    expect(vi.getTimerCount()).toBe(0);
  });
});

test('a duration of end - Date.now(), made anew by a tick, finishes once and warns once', async () => {
  const onFinish = recorder();
  const tick = ticking(300);
  inRoot(() => createCountdown(() => (tick(), 2000 - Date.now()), { onFinish }));
  await waitUntil(6000);
  expect([onFinish.times, takeWarnings()]).toEqual([[2000], ONE_WARNING]);
});

test('a new key gets its own duration, though the ones before it shrank with the clock', () => {
  const onFinish = recorder();
  const [round, setRound] = signal({ ms: 5000, key: 'a' });
  inRoot(() => createCountdown(() => round().ms, { key: () => round().key, onFinish }));
  for (const [wait, ms, key] of [
    [1000, 4000, 'a'],
    [1000, 3000, 'a'],
    [3000, 0, 'b'],
  ]) {
    advance(wait);
    setRound({ ms, key });
  }
  advance(10_000);
  expect(onFinish.times).toEqual([5000, 5000]);
});
