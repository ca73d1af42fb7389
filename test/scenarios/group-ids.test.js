import { act, mount } from '#host';
import { countdown, interval, sleep, timeout, timerGroup } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { advanceTo, waitUntil } from '../support/time.js';
import { noop, recorder } from '../support/tools.js';

describe('an id in a group', () => {
  test.each(['copied', 0, ''])('of %j replaces the member that had it', (id) => {
    const [group, callback] = [timerGroup(), recorder()];
    const first = timeout(callback, 2000, { group, id });
    advanceTo(1500);
    const second = timeout(callback, 2000, { group, id });
    expect([first.status, group.list()]).toEqual(['stopped', [second]]);
    advanceTo(10_000);
    expect(callback.times).toEqual([3500]);
  });

  test('leaves other ids, other groups and members with no id alone', () => {
    const [group, other, callback] = [timerGroup(), timerGroup(), recorder()];
    const all = [
      { group, id: 1 },
      { group, id: '1' },
      { group: other, id: 1 },
      { group },
      { group },
    ];
    for (const options of [...all, { id: 1 }, { id: 1 }, { id: {} }])
      timeout(callback, 100, options);
    advanceTo(100);
    expect(callback.times).toHaveLength(8);
  });

  test('finds the member while it is running or paused, and no longer', () => {
    const group = timerGroup();
    const seen = [];
    const timer = timeout(() => seen.push(group.get('a')), 1000, { group, id: 'a' });
    group.get('a').pause();
    expect([group.get('a'), timer.status, group.get('b')]).toEqual([timer, 'paused', undefined]);
    timer.resume();
    advanceTo(1000);
    expect([...seen, group.get('a')]).toEqual([undefined, undefined]);
  });

  test('is taken when a member starts, and taken back when the first starts again', () => {
    const group = timerGroup();
    const first = interval(noop, 1000, { group, id: 'a' });
    const second = countdown(5000, { group, id: 'a', autoStart: false });
    expect(group.get('a')).toBe(first);
    second.start();
    expect([group.get('a'), first.status]).toEqual([second, 'stopped']);
    first.start();
    expect([group.get('a'), second.status]).toEqual([first, 'stopped']);
  });

  test('can be given to the next timeout by the callback of the last', () => {
    const group = timerGroup();
    const again = recorder(() => timeout(again, 1000, { group, id: 'a' }));
    const first = again();
    advanceTo(2000);
    expect([again.times, first.status]).toEqual([[0, 1000, 2000], 'finished']);
    expect(group.list()).toEqual([group.get('a')]);
  });

  test('ends the sleep that had it', async () => {
    const group = timerGroup();
    const waits = Promise.allSettled([1, 2].map(() => sleep(1000, { group, id: 'a' })));
    await waitUntil(1000);
    expect((await waits).map((it) => it.reason?.name)).toEqual(['AbortError', undefined]);
  });

  test.each(['timeout', 'interval', 'loop', 'poll', 'countdown', 'stopwatch'])(
    'is taken by a %s',
    (kind) => {
      const group = timerGroup();
      const before = timeout(noop, 1000, { group, id: 'a' });
      const made = mount(kind, noop, 1000, { group, id: 'a' });
      expect([before.status, made.read('status')]).toEqual(['stopped', 'running']);
      act(() => group.get('a').stop());
      expect([made.read('status'), vi.getTimerCount()]).toEqual(['stopped', 0]);
    },
  );

  test('must be a string or a number', () => {
    expect(() => timeout(noop, 1000, { group: timerGroup(), id: { id: 1 } })).toThrow(
      'tickover: invalid id: {"id":1}',
    );
  });
});
