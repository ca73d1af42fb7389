import { beforeEach, describe, expect, test, vi } from 'vitest';
import { fakeChannels } from '../../../../test/hosts/browser.js';
import { advance, advanceTo } from '../../../../test/support/time.js';
import { setPageHidden, shiftWallTime } from '../../../../test/support/tools.js';
import { freezableTab, send, tab, watch, work } from './tools.js';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

let network;
beforeEach(() => void (network = fakeChannels()));

describe('a paused timer', () => {
  test('has the whole limit after a pause with input', () => {
    const user = watch(15 * MINUTE);
    advance(14 * MINUTE);
    user.pause();
    work('keydown', 30 * MINUTE, MINUTE);
    user.resume();
    advance(HOUR);
    expect(user.log).toEqual([`idle ${59 * MINUTE}`]);
  });

  test.each([
    ['keys', () => send('a')],
    ['activate()', (a) => a.activate()],
  ])('tells another tab of %s', (_, act) => {
    const [a, b] = [tab('a', 10_000), tab('b', 10_000)];
    a.pause();
    for (let step = 0; step < 60; step++) {
      advance(500);
      act(a);
    }
    advance(HOUR);
    expect([a.log, b.log]).toEqual([[], ['idle 40000']]);
  });

  test('hears of work in another tab', () => {
    const [, b] = [tab('a', 10_000), tab('b', 10_000)];
    advance(9000);
    b.pause();
    send('a');
    work('a', 20_000, 2000);
    b.resume();
    advance(HOUR);
    expect(b.log).toEqual(['idle 39000']);
  });

  test('hears only after it has resumed of work during the pause', () => {
    const b = tab('b', 10_000);
    advance(9000);
    b.pause();
    advanceTo(20_000);
    b.resume();
    advance(500);
    new BroadcastChannel('tickover:app').postMessage(15_000);
    advance(HOUR);
    expect(b.log).toEqual(['idle 30000']);
  });

  test('unlocks no other tab by resuming', () => {
    const [a, b] = [tab('a', 10_000), tab('b', 10_000)];
    advance(2000);
    b.pause();
    advanceTo(60_000);
    b.resume();
    advance(HOUR);
    expect([a.log, b.log, b.lastActive()]).toEqual([['idle 10000'], ['idle 68000'], 0]);
  });

  test('unlocks no tab by input while it is idle', () => {
    const [a, b] = [tab('a', 10_000), tab('b', 10_000)];
    advance(11_000);
    a.pause();
    work('a', 5000, 1000);
    expect([a.log, b.log]).toEqual([['idle 10000'], ['idle 10000']]);
  });

  test('ends its warning when that of another tab is dismissed', () => {
    const [a, b] = ['a', 'b'].map((name) => tab(name, 10_000, { warnBefore: 3000 }));
    advance(8000);
    b.pause();
    a.activate();
    advance(0);
    expect(b.log).toEqual(['warn 7000', 'active 8000']);
  });

  test('finds the user idle, if the pause began after a sleep past the limit', () => {
    const user = watch(10_000);
    shiftWallTime(HOUR);
    user.pause();
    send();
    expect([user.log, user.state]).toEqual([['idle 0'], 'idle']);
  });

  test('keeps its count when the clock is put back', () => {
    const user = watch(10_000);
    advance(4000);
    user.pause();
    shiftWallTime(-HOUR);
    advance(1000);
    user.resume();
    advance(MINUTE);
    expect(user.log).toEqual(['idle 11000']);
  });

  test('keeps an earlier pause out of its count when the clock is put back', () => {
    const user = watch(10_000);
    advance(4000);
    user.pause();
    advance(3000);
    user.resume();
    shiftWallTime(-HOUR);
    advanceTo(12_999);
    expect(user.state).toBe('active');
    // The second before the change is noticed may be lost.
    advanceTo(14_000);
    expect(user.state).toBe('idle');
  });

  test('leaves out each of a thousand pauses', () => {
    const user = watch(10_000);
    for (let pauses = 0; pauses < 1000; pauses++) {
      advance(5);
      user.pause();
      advance(7);
      user.resume();
    }
    advance(MINUTE);
    expect(user.log).toEqual(['idle 17000']);
  });

  test('does as much work for its 2000th pause as for its 500th', () => {
    const user = watch(HOUR);
    /** Each pause that it keeps costs a call of `Math.min`. */
    function workAfter(pauses) {
      for (let done = 0; done < pauses; done++) {
        user.pause();
        user.resume();
      }
      const min = vi.spyOn(Math, 'min');
      user.pause();
      user.resume();
      const { length } = min.mock.calls;
      min.mockRestore();
      return length;
    }
    const early = workAfter(500);
    expect(early).toBeGreaterThan(0);
    expect(workAfter(1500)).toBe(early);
  });
});

describe('a timer that starts paused', () => {
  test.each([
    ['keys', () => send('a')],
    ['activate()', (a) => a.activate()],
  ])('tells another tab of %s', (_, act) => {
    const [a, b] = [tab('a', 10_000, { pauseWhen: true }), tab('b', 10_000)];
    for (let step = 0; step < 60; step++) {
      advance(500);
      act(a);
    }
    advance(HOUR);
    expect([a.log, b.log, vi.getTimerCount()]).toEqual([[], ['idle 40000'], 0]);
  });

  test('tells nothing of its start, even when it is asked, hidden or stopped', () => {
    const user = tab('a', 10_000, { pauseWhen: true });
    advance(5000);
    tab('b', 10_000, { lastActive: 1000 });
    advance(0);
    setPageHidden(true);
    user.stop();
    const told = network.posts.map(([, data]) => data).filter((data) => typeof data === 'number');
    expect(new Set(told)).toEqual(new Set([1000]));
  });

  test.each([
    [false, [100, 1100, 2100, 3100]],
    [HOUR, [100, 20_100]],
  ])('with a limit of %s tells of 3 s of work at %j', (ms, times) => {
    tab('a', ms, { pauseWhen: true, warnBefore: MINUTE });
    work('a', 3000, 100);
    advance(MINUTE);
    expect(network.posts.map(([time]) => time)).toEqual(times);
    expect(network.posts.at(-1)[1]).toBe(3000);
  });

  test.each([
    [null, {}],
    [10_000, { autoStart: false }],
  ])('is unlike one of %s and %j, which neither listens nor tells', (ms, options) => {
    const added = vi.spyOn(window, 'addEventListener');
    tab('a', ms, { ...options, pauseWhen: true }).activate();
    expect([added.mock.calls, network.open.size, network.posts]).toEqual([[], 0, []]);
  });
});

describe('old news holds back no fresh news', () => {
  const LIMIT = 15 * MINUTE;

  test('in a tab that is opened from lastActive at 14:45', () => {
    const first = tab('a', LIMIT);
    advance(LIMIT - 15_000);
    tab('b', LIMIT, { lastActive: 0 });
    work('b', 3000, 3000);
    advance(HOUR);
    expect(first.log).toEqual([`idle ${2 * LIMIT - 12_000}`]);
  });

  test('in a tab that wakes at 14:45', () => {
    const [, other] = [tab('a', LIMIT), tab('b', LIMIT)];
    work('a', 1000, 1000);
    shiftWallTime(LIMIT - 16_000);
    work('a', 3000, 3000);
    advance(MINUTE);
    expect(other.log).toEqual([]);
  });
});

describe('news that was held back when the machine fell asleep', () => {
  /** Tab `a` has input at 0:15, which it holds back. The other notices the sleep first. */
  function wakeAt(time) {
    const other = freezableTab(network, 'b', 15 * MINUTE, { ahead: 900 });
    freezableTab(network, 'a', 15 * MINUTE);
    tab('paused', false);
    work('a', 15_000, 15_000);
    shiftWallTime(time - Date.now());
    return other;
  }

  test.each([
    ['nothing happens', 'no input'],
    ['the user types in that tab', 'a'],
    ['the user types in the other', 'b'],
    ['the user types in a third, which is paused', 'paused'],
  ])('keeps another tab active at 15:05, if %s', (_, input) => {
    const other = wakeAt(15 * MINUTE + 5000);
    send(input);
    advance(9000);
    expect(other.log).toEqual([]);
  });

  test.each(
    [15 * MINUTE + 20_000, 8 * HOUR].flatMap((time) =>
      ['a', 'b', 'paused'].map((it) => [time, it]),
    ),
  )('is too old at %i, and typing in "%s" finds another tab idle first', (time, input) => {
    const other = wakeAt(time);
    send(input);
    advance(9000);
    expect(other.log.map((entry) => entry.split(' ')[0])).toEqual(['idle', 'active']);
  });
});

test('a tab that was frozen just after it had asked the others reads its backlog first', () => {
  tab('a', 10_000);
  const frozen = freezableTab(network, 'b', 10_000, { lastActive: 0 });
  frozen.freeze();
  work('a', MINUTE, 1000);
  send('resume', document);
  frozen.thaw('timers first');
  advance(5000);
  expect(frozen.log).toEqual([]);
});

describe('prompt news of activity after the limit', () => {
  /** Only its timers are held up, as in a hidden tab. */
  function throttledTab(ms) {
    const user = freezableTab(network, 'hidden', ms);
    delete [...network.open].at(-1).clock;
    user.freeze();
    return user;
  }

  test.each([100, 50_000])('finds a tab idle first whose timer is %i ms late', (late) => {
    const hidden = throttledTab(10_000);
    advance(10_000 + late);
    tab('sign-in page', 10_000);
    advance(0);
    expect(hidden.log).toEqual([`idle ${10_000 + late}`, `active ${10_000 + late}`]);
  });

  test('finds a tab idle first that has just woken from a sleep', () => {
    const hidden = tab('hidden', 10_000);
    shiftWallTime(8 * HOUR);
    advance(1100);
    tab('sign-in page', 10_000);
    advance(5000);
    expect(hidden.log).toEqual(['idle 1100', 'active 1100']);
  });

  test('is no reason, if the activity was just in time', () => {
    network.latency = 500;
    const hidden = throttledTab(10_000);
    advance(9999);
    tab('new', 10_000);
    advance(1000);
    expect(hidden.log).toEqual([]);
  });
});

describe.each(['in order', 'timers first'])('a tab that wakes to a backlog, %s,', (order) => {
  function sleepThrough(otherTab) {
    const options = { warnBefore: MINUTE };
    tab('a', 15 * MINUTE, options);
    const frozen = freezableTab(network, 'b', 15 * MINUTE, options);
    frozen.freeze();
    otherTab();
    return frozen;
  }

  test.each([
    ['steady work', () => work('a', 59 * MINUTE, MINUTE)],
    ['work with a long break', () => [MINUTE, 58 * MINUTE].forEach((ms) => work('a', ms, ms))],
  ])('of %s goes by the newest', (_, otherTab) => {
    const frozen = sleepThrough(otherTab);
    advanceTo(HOUR);
    frozen.thaw(order);
    advance(HOUR);
    expect(frozen.log).toEqual([`warn ${73 * MINUTE}`, `idle ${74 * MINUTE}`]);
  });

  test('reads it first, however little its timer is late', () => {
    const frozen = sleepThrough(() => work('a', 10 * MINUTE, MINUTE));
    advanceTo(14 * MINUTE + 100);
    send('resume', document);
    frozen.thaw(order);
    advance(MINUTE);
    expect(frozen.log).toEqual([]);
  });

  test('is idle, with no warning, if even the newest is too old', () => {
    const frozen = sleepThrough(() => work('a', 30 * MINUTE, MINUTE));
    advanceTo(HOUR);
    frozen.thaw(order);
    advance(HOUR);
    expect(frozen.log).toEqual([`idle ${HOUR + 200}`]);
  });

  test.each([
    [59, []],
    [30, [`idle ${HOUR + 200}`, `active ${HOUR + 200}`]],
  ])('of %i minutes of work reads it before input that overtakes it', (minutes, log) => {
    const frozen = sleepThrough(() => work('a', minutes * MINUTE, MINUTE));
    advanceTo(HOUR);
    send('resume', document);
    send('b');
    frozen.thaw(order);
    advance(MINUTE);
    expect([frozen.log, frozen.lastActive()]).toEqual([log, HOUR]);
  });
});

test('the limit keeps the timer that it was given at the start, through a warning', () => {
  // As in a hidden tab, a timer that ends a chain of five waits for the next whole minute.
  let depth = 0;
  const clock = {
    now: () => performance.now(),
    clearTimeout: (id) => clearTimeout(id),
    setTimeout(callback, ms) {
      const level = depth + 1;
      const due = performance.now() + ms;
      const at = level > 5 ? Math.ceil(due / MINUTE) * MINUTE : due;
      return setTimeout(() => {
        depth = level;
        callback();
        depth = 0;
      }, at - performance.now());
    },
  };
  const user = tab('a', 90_500, { warnBefore: 60_000, clock });
  advance(5 * MINUTE);
  expect(user.log).toEqual(['warn 30500', 'idle 90500']);
});

test('a tab of an earlier release gets only numbers that it can use, and no false activity', () => {
  const heard = [];
  new BroadcastChannel('tickover:app').onmessage = ({ data }) => heard.push(data);
  advance(5000);
  tab('a', 10_000, { lastActive: 1000 });
  advance(HOUR);
  expect(heard.filter(Number.isFinite)).toEqual([1000]);
});

test('the pageshow of a first load is no return, and does not put the limit off', () => {
  const user = tab('a', 10_000);
  advance(9500);
  window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: false }));
  advance(MINUTE);
  expect(user.log).toEqual(['idle 10000']);
});
