import { countdown, debounce, interval, loop, timeout, timerGroup } from 'tickover';
import { expect, test, vi } from 'vitest';
import { fail, noop, recorder } from '../../../../test/support/tools.js';

const listed = (group) => group.list().map(({ label, status }) => `${label} ${status}`);

test('lists its running and paused members, and retains no others', () => {
  const group = timerGroup();
  const once = timeout(noop, 100, { group, label: 'once' });
  interval(noop, false, { group, label: 'held' });
  interval(noop, null, { group, label: 'off' });
  debounce(noop, 100, { group, label: 'idle' });
  expect(listed(group)).toEqual(['once running', 'held paused']);
  vi.advanceTimersByTime(100);
  expect(listed(group)).toEqual(['held paused']);
  once.restart();
  expect(listed(group)).toEqual(['held paused', 'once running']);
});

test('pauses, resumes and stops every kind of member', () => {
  const group = timerGroup();
  const callback = recorder();
  const members = [
    interval(callback, 1000, { group }),
    loop(callback, 1000, { group, immediate: false }),
    countdown(1000, { group, onFinish: callback }),
  ];
  group.list().forEach((member, index) => expect(member).toBe(members[index]));

  vi.advanceTimersByTime(250);
  group.pauseAll();
  vi.advanceTimersByTime(5000);
  group.resumeAll();
  vi.advanceTimersByTime(750);
  group.stopAll();
  expect([callback.times, group.list(), vi.getTimerCount()]).toEqual([[6000, 6000, 6000], [], 0]);
  members[0].start();
  expect(members[0].status).toBe('running');
});

test('stops its members, and later ones, when disposed of', () => {
  const group = timerGroup();
  const before = interval(fail, 100, { group });
  group[Symbol.dispose]();
  before.restart();
  const after = interval(fail, 100, { group, immediate: true });
  expect([before.status, after.status, vi.getTimerCount()]).toEqual(['stopped', 'stopped', 0]);
});
