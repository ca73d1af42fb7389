import { idle } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { fakeChannels } from '../../../../test/hosts/browser.js';
import { advance, advanceTo } from '../../../../test/support/time.js';
import { fail, setPageHidden, shiftWallTime, takeLogs } from '../../../../test/support/tools.js';
import { freezableTab, send, tab, watch, work } from './tools.js';

const HOUR = 3_600_000;

describe('lastActive()', () => {
  test('is the last activity in any tab, and tells no listener', () => {
    fakeChannels();
    const [, b] = [tab('a', HOUR), tab('b', HOUR)];
    const listener = vi.fn();
    b.subscribe(listener);
    work('b', 1000, 1000);
    expect(b.lastActive()).toBe(1000);
    work('a', 30_000, 30_000);
    advance(5000);
    expect([b.lastActive(), listener.mock.calls]).toEqual([31_000, []]);
  });

  test('is not moved by input that a warning ignores, nor by a stop', () => {
    const user = watch(10_000, { warnBefore: 3000 });
    work('keydown', 8000, 8000);
    user.stop();
    expect(user.lastActive()).toBe(0);
  });

  test('is where the count would start, before the first run', () => {
    advance(5000);
    const users = [undefined, 2000].map((lastActive) => watch(null, { lastActive }));
    expect(users.map((user) => user.lastActive())).toEqual([5000, 2000]);
  });
});

describe('the lastActive option', () => {
  test.each([
    [-4000, 6000],
    [new Date(-4000), 6000],
    ['1969-12-31T23:59:56Z', 6000],
    [() => '-4000', 6000],
    [-HOUR, 0],
    [HOUR, 10_000],
    [null, 10_000],
    [() => undefined, 10_000],
  ])('of %s is idle at %i', (lastActive, time) => {
    const user = watch(10_000, { lastActive });
    advance(HOUR);
    expect(user.log).toEqual([`idle ${time}`]);
  });

  test('past the limit is idle at once, and lets onIdle use the timer', () => {
    const user = idle(10_000, { lastActive: -HOUR, onIdle: () => user.stop() });
    expect(user.state).toBe('idle');
    advance(0);
    expect(user.status).toBe('stopped');
  });

  test('past the limit calls onIdle before the first input can end that', () => {
    const user = watch(10_000, { lastActive: -HOUR });
    send();
    expect(user.log).toEqual(['idle 0', 'active 0']);
  });

  test('within the warning warns', () => {
    const user = watch(10_000, { warnBefore: 3000, lastActive: -8000 });
    advance(HOUR);
    expect(user.log).toEqual(['warn 0', 'idle 2000']);
  });

  test('counts for the first start, and not for a restart', () => {
    const user = watch(10_000, { lastActive: -4000, autoStart: false });
    advance(1000);
    user.start();
    advanceTo(20_000);
    user.restart();
    advance(HOUR);
    expect(user.log).toEqual(['idle 6000', 'idle 30000']);
  });

  test('is refused if it is no date', () => {
    expect(() => idle(1000, { lastActive: 'never' })).toThrow('invalid date: "never"');
    expect(vi.getTimerCount()).toBe(0);
  });

  test('as a function that fails is reported, and the user still goes idle', () => {
    const onError = vi.fn();
    const users = [
      watch(1000, { lastActive: () => fail('no storage'), onError }),
      watch(1000, { lastActive: () => 'never' }),
    ];
    advance(HOUR);
    expect([onError.mock.calls, takeLogs()]).toEqual([
      [['no storage']],
      [expect.stringContaining('invalid date: "never"')],
    ]);
    expect(users.map(({ log }) => log)).toEqual([['idle 1000'], ['idle 1000']]);
  });

  describe('on a channel', () => {
    test.each([0, 3000])('takes the answer of a tab that was used %i ms ago', (ago) => {
      fakeChannels().latency = 400;
      tab('a', 10_000);
      work('a', 5000, 1000);
      advance(ago);
      const reloaded = tab('b', 10_000, { lastActive: -HOUR });
      advance(HOUR);
      expect(reloaded.log).toEqual(['idle 15000']);
    });

    test('is idle after a second without a better answer, and wakes no other tab', () => {
      fakeChannels();
      const other = tab('a', 10_000);
      advance(20_000);
      const reloaded = tab('b', 10_000, { lastActive: -HOUR });
      advance(HOUR);
      expect([other.log, reloaded.log]).toEqual([['idle 10000'], ['idle 21000']]);
    });

    test('is not kept active by input while it waits for an answer', () => {
      fakeChannels();
      const reloaded = tab('b', 10_000, { lastActive: -HOUR });
      work('b', 900, 100);
      advance(1000);
      expect(reloaded.log).toEqual(['idle 1000', 'active 1000']);
    });
  });
});

describe('a page that comes back from the back-forward cache', () => {
  const transition = (type) =>
    window.dispatchEvent(Object.assign(new Event(type), { persisted: true }));

  function leave() {
    transition('pagehide');
    setPageHidden(true);
  }

  /** Timers can run, and the pointer move, before the page is told. */
  function comeBack(input) {
    setPageHidden(false);
    send(input);
    transition('pageshow');
  }

  /** The messages of that time are dropped. */
  function cachedTabWhile(otherTab) {
    const network = fakeChannels();
    network.latency = 300;
    const cached = freezableTab(network, 'cached', 10_000);
    const [channel] = network.open;
    tab('a', 10_000);
    leave();
    cached.freeze();
    network.open.delete(channel);
    otherTab();
    network.open.add(channel);
    comeBack('cached');
    cached.thaw();
    advance(5000);
    return cached.log;
  }

  test('asks the other tabs, and stays active', () => {
    expect(cachedTabWhile(() => work('a', 30_000, 1000))).toEqual([]);
  });

  test('is idle after a second, if nobody was there', () => {
    expect(cachedTabWhile(() => advance(30_000))).toEqual(['idle 31000', 'active 31000']);
  });

  test.each([
    ['before', 0],
    ['just after', 500],
  ])('finds what the next page stored %s it was left', (_, delay) => {
    let stored;
    const user = watch(10_000, { lastActive: () => stored });
    leave();
    shiftWallTime(HOUR);
    const store = () => (stored = HOUR - 1000);
    if (!delay) store();
    setTimeout(store, delay);
    comeBack('no input');
    advance(HOUR);
    expect(user.log).toEqual(['idle 9000']);
  });

  test('asks even if its own limit is still ahead', () => {
    let stored;
    const user = watch(10_000, { lastActive: () => stored });
    leave();
    shiftWallTime((stored = 8000));
    comeBack('no input');
    advance(HOUR);
    expect(user.log).toEqual(['idle 10000']);
  });

  test('goes idle, even if it is never told that it is back', () => {
    fakeChannels();
    const user = tab('a', 10_000);
    leave();
    advance(HOUR);
    expect(user.log).toEqual(['idle 11000']);
  });
});
