import { act, mount } from '#host';
import sinon from 'sinon';
import { timerGroup, whenFinished } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../../test/support/time.js';
import { noop, toggle } from '../../../../test/support/tools.js';

const KINDS = ['timeout', 'interval', 'loop', 'poll', 'deadline', 'countdown', 'stopwatch'];

describe.each(KINDS)('the handle of a %s', (kind) => {
  const make = (options) => mount(kind, noop, 1000, options).handle;
  const CONTROLS = ['status', 'label', 'start', 'pause', 'resume', 'stop', 'restart', 'subscribe'];
  const TIMER = 'delay count delta missed fire setDelay elapsed remaining progress';
  const MEMBERS = {
    timeout: TIMER,
    interval: TIMER,
    loop: 'count fire setDelay',
    poll: 'count data error isFetching isLoading failures updatedAt nextAt fire refresh setDelay',
    deadline: 'count fire setUntil remaining',
    countdown: 'set add exact setLength remaining progress',
    stopwatch: 'set add exact elapsed',
  };

  test('is a plain object with its public members, and no others', () => {
    const handle = make();
    const members = [...CONTROLS, 'setOptions', ...MEMBERS[kind].split(' ')];
    expect(Object.getPrototypeOf(handle)).toBe(Object.prototype);
    expect(Object.keys(handle).sort()).toEqual(members.sort());
  });

  test('can be spread, and the copy controls it', async () => {
    const handle = make({ label: 'mine' });
    const { label, ...copy } = handle;
    const outcome = whenFinished(copy).catch((error) => error.name);
    copy.stop();
    expect([label, copy.status, handle.status]).toEqual(['mine', 'running', 'stopped']);
    expect(await outcome).toBe('AbortError');
  });

  test('can be spied on and stubbed', () => {
    const handle = make();
    const [spy, stub] = [vi.spyOn(handle, 'pause'), sinon.stub(handle, 'stop')];
    handle.pause();
    handle.stop();
    expect([spy.mock.calls.length, stub.callCount, handle.status]).toEqual([1, 1, 'paused']);
    vi.spyOn(handle, 'status', 'get').mockReturnValue('finished');
    expect([handle.status, make().status]).toEqual(['finished', 'running']);
  });

  test('joins a copy of a group', () => {
    const group = timerGroup();
    const handle = make({ group: { ...group } });
    expect(group.list()).toEqual([handle]);
  });

  test('follows a boolean pauseWhen through setOptions', () => {
    const handle = make({ pauseWhen: true });
    const statuses = [[false, null], [undefined, true], undefined].map((pauseWhen) => {
      handle.setOptions({ pauseWhen });
      return handle.status;
    });
    expect(statuses).toEqual(['running', 'paused', 'running']);
  });

  test('listens to the conditions that it has now, each once', () => {
    const [kept, dropped, added] = [toggle(), toggle(true), toggle()];
    const subscribe = vi.spyOn(kept, 'subscribe');
    const handle = make({ pauseWhen: [kept, dropped] });
    handle.setOptions({ pauseWhen: [added, kept, false] });
    expect([kept, dropped, added].map(({ listeners }) => listeners.size)).toEqual([1, 0, 1]);
    expect([handle.status, subscribe.mock.calls.length]).toEqual(['running', 1]);
  });
});

test('a condition may call its listener as it subscribes, as a store does', () => {
  const condition = toggle(true);
  const subscribe = vi.fn((listener) => (listener(), condition.subscribe(listener)));
  const callback = vi.fn();
  mount('timeout', callback, 100, { pauseWhen: { get: condition.get, subscribe } });
  act(() => condition.set(false));
  advance(100);
  expect([callback.mock.calls.length, condition.listeners.size]).toEqual([1, 0]);
});
