import { countdown, deadline, now, stopwatch, timerGroup } from 'tickover';
import { manualClock } from 'tickover/testing';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { asNativeTimers } from '../../../../test/support/native-timers.js';
import { stallingClock } from '../../../../test/support/stalling-clock.js';
import { noop, recorder, setPageHidden, shiftWallTime } from '../../../../test/support/tools.js';

const HOUR = 3_600_000;

let group;
beforeEach(() => {
  group = timerGroup();
  return group.stopAll;
});

/** Notes the waits that a clock is asked for, and its readings of the wall clock. */
function watch(clock) {
  vi.spyOn(clock, 'setTimeout');
  vi.spyOn(clock, 'wallNow');
  return Object.assign(clock, { waits: () => clock.setTimeout.mock.calls.map(([, ms]) => ms) });
}

const jump = (clock, ms) => clock.setWallTime(clock.wallNow() + ms);

describe.each([
  ['a deadline', (callback, until, options) => deadline(callback, until, options)],
  [
    'a countdown',
    (onFinish, until, more) => countdown({ until }, { onFinish, every: HOUR, ...more }),
  ],
])('the end of %s', (_, endAt) => {
  test('has one plain timer from the start, which a hidden tab does not throttle', () => {
    const clock = watch(manualClock());
    const callback = vi.fn();
    const made = endAt(callback, 25_500, { clock, group });
    expect(clock.pending()).toEqual([1000, 25_500]);
    clock.advanceTo(10_000);
    made.resume();
    clock.advanceTo(25_500);
    expect(callback).toHaveBeenCalledTimes(1);
    expect(clock.waits().filter((ms) => ms !== 1000)).toEqual([25_500]);
    expect(clock.pending()).toEqual([]);
  });

  test('is run by runOnlyPendingTimers()', () => {
    const callback = recorder();
    endAt(callback, 5000, { group });
    vi.runOnlyPendingTimers();
    expect(callback.times).toEqual([5000]);
  });

  test('comes in the order of its time after a sleep', () => {
    const order = [];
    for (const time of [120_000, 105_000, 110_000]) endAt(() => order.push(time), time, { group });
    vi.advanceTimersByTime(300);
    shiftWallTime(HOUR);
    vi.advanceTimersByTime(700);
    expect(order).toEqual([105_000, 110_000, 120_000]);
  });

  test('comes in that order when a later end is the first to wake', () => {
    const order = [];
    endAt(() => order.push('earlier'), 400, { group });
    shiftWallTime(350);
    endAt(() => order.push('later'), 450, { group });
    shiftWallTime(HOUR);
    vi.advanceTimersByTime(100);
    expect(order).toEqual(['earlier', 'later']);
    vi.advanceTimersByTime(1000);
    expect(order).toHaveLength(2);
  });

  test('does not come once an earlier one has stopped it', () => {
    const callback = vi.fn();
    const later = endAt(callback, 20_000, { group });
    endAt(later.stop, 10_000, { group });
    shiftWallTime(HOUR);
    vi.advanceTimersByTime(HOUR);
    expect(callback).not.toHaveBeenCalled();
  });

  test('is set again when the clock is put back, or on', () => {
    const clock = manualClock();
    endAt(noop, 60_500, { clock, group });
    jump(clock, -5000);
    clock.advance(1000);
    expect(clock.pending()).toEqual([2000, 65_500]);
    jump(clock, 25_000);
    clock.advance(1000);
    expect(clock.pending()).toEqual([3000, 40_500]);
  });

  test.each([
    [100, 60_500],
    [-100, 60_500],
    [101, 60_399],
  ])('after a change of %i ms is set for %i, since browsers round their clocks', (ms, due) => {
    const clock = manualClock({ wallTime: HOUR });
    endAt(noop, HOUR + 60_500, { clock, group });
    jump(clock, ms);
    clock.advance(3000);
    expect(clock.pending()).toEqual([4000, due]);
  });

  test('is never early after a change too small to count', () => {
    const clock = manualClock();
    const times = [];
    endAt(() => times.push(clock.wallNow()), 5500, { clock, group });
    jump(clock, -50);
    clock.runAll();
    expect(times).toEqual([5500]);
  });

  test('comes at the next check if host timers stood still while time went on', () => {
    const clock = stallingClock();
    const ends = [];
    for (const time of [9000, 8000, 30_000]) endAt(() => ends.push(time), time, { clock, group });
    clock.block(9000);
    clock.advanceTo(1000);
    expect(ends).toEqual([8000, 9000]);
    clock.advanceTo(29_999);
    expect(ends).toHaveLength(2);
  });

  test('outlives a test runner that clears its timers', () => {
    endAt(noop, HOUR, { group });
    vi.advanceTimersByTime(10);
    vi.clearAllTimers();
    const callback = vi.fn();
    endAt(callback, HOUR, { group });
    shiftWallTime(HOUR);
    vi.advanceTimersByTime(1000);
    expect(callback).toHaveBeenCalledTimes(1);
  });

  test('comes once although its callback restarts it', () => {
    const callback = recorder(() => made.restart());
    const made = endAt(callback, 500, { group });
    vi.advanceTimersByTime(2000);
    expect([callback.times, made.status, vi.getTimerCount()]).toEqual([[500], 'finished', 0]);
  });

  test('comes again after a restart if the clock was put back before it', () => {
    const callback = recorder();
    const made = endAt(callback, 500, { group });
    vi.advanceTimersByTime(500);
    shiftWallTime(-300);
    made.restart();
    vi.advanceTimersByTime(2000);
    expect(callback.times).toEqual([500, 800]);
  });
});

describe('a page that comes back from the cache of Back and Forward', () => {
  test.each([
    ['a duration', (options) => countdown(8000, options)],
    ['a date', (options) => countdown({ until: 8000 }, options)],
    ['a limit', (options) => stopwatch({ limit: 8000, ...options })],
  ])('finishes at once, if %s passed while its timers stood still', (_, start) => {
    const clock = stallingClock();
    const onFinish = vi.fn();
    const made = start({ clock, group, onFinish });
    setPageHidden(true);
    clock.block(7999);
    setPageHidden(false);
    expect(made.status).toBe('running');
    clock.block(1);
    setPageHidden(false);
    expect([made.status, onFinish.mock.calls.length]).toEqual(['finished', 1]);
  });

  test('does not wake what was left under fake timers that are gone', () => {
    const callback = vi.fn();
    deadline(callback, 5000, { group });
    vi.useRealTimers();
    setPageHidden(false);
    expect(callback).not.toHaveBeenCalled();
  });

  test('wakes what runs on real timers, although something has wrapped them since', () => {
    asNativeTimers();
    const callback = vi.fn();
    deadline(callback, 5000, { group });
    asNativeTimers();
    shiftWallTime(HOUR);
    setPageHidden(false);
    expect(callback).toHaveBeenCalledTimes(1);
  });
});

describe('the watch for jumps', () => {
  test('costs the same for 10,000 distant deadlines as for one', () => {
    const workOfAMinute = (count) => {
      const clock = manualClock();
      for (let index = 0; index < count; index++) deadline(noop, HOUR + (index % 50), { clock });
      watch(clock).advance(60_000);
      return [clock.wallNow.mock.calls.length, clock.waits().length];
    };
    expect(workOfAMinute(10_000)).toEqual(workOfAMinute(1));
  });

  test('goes back to that cost once the first of them has come', () => {
    const readingsOfAMinute = (count) => {
      const clock = manualClock();
      deadline(noop, 1500, { clock, group });
      for (let index = 0; index < count; index++) deadline(noop, HOUR + index, { clock, group });
      clock.advance(2000);
      watch(clock).advance(60_000);
      return clock.wallNow.mock.calls.length;
    };
    expect(readingsOfAMinute(100)).toBe(readingsOfAMinute(1));
  });

  test('is not kept for an end within a second, or for a duration', () => {
    const clock = manualClock();
    clock.advance(100);
    deadline(noop, 1100, { clock, group });
    countdown(HOUR, { clock, group, every: HOUR });
    expect(clock.pending()).toEqual([1100, HOUR + 100]);
  });

  test('lasts as long as some end is distant', () => {
    const clock = manualClock();
    const [first, second] = [5500, 6500].map((time) => deadline(noop, time, { clock, group }));
    first.stop();
    expect(clock.pending()).toEqual([1000, 6500]);
    second.setUntil(700);
    expect(clock.pending()).toEqual([700]);
  });

  test('asks a browser for one timer however many ends it watches', () => {
    const host = asNativeTimers();
    for (let index = 1; index <= 5; index++) deadline(noop, HOUR + index, { group });
    expect(host.mock.calls.filter(([, ms]) => ms === 1000)).toHaveLength(1);
  });

  test('has one listener on the page, and only while it has an end to watch', () => {
    const [add, remove] = ['addEventListener', 'removeEventListener'].map((name) =>
      vi.spyOn(document, name),
    );
    const [first, second] = [5500, 6500].map((time) => deadline(noop, time, { group }));
    first.stop();
    expect([add.mock.calls.length, remove.mock.calls.length]).toEqual([1, 0]);
    second.stop();
    expect(remove.mock.calls).toEqual(add.mock.calls);
  });

  test('works where the document is a stub', () => {
    vi.stubGlobal('document', {});
    const callback = recorder();
    deadline(callback, 5000);
    vi.runAllTimers();
    expect(callback.times).toEqual([5000]);
  });

  test('leaves a duration alone', () => {
    const onFinish = recorder();
    countdown(5000, { onFinish, group });
    deadline(noop, 2 * HOUR, { group });
    shiftWallTime(HOUR);
    vi.advanceTimersByTime(5000);
    expect(onFinish.times).toEqual([5000]);
  });
});

test('a deadline that was fired early can be restarted for its time', () => {
  const callback = recorder();
  const made = deadline(callback, 500);
  made.fire();
  made.restart();
  vi.advanceTimersByTime(2000);
  expect(callback.times).toEqual([0, 500]);
});

test('a deadline calls listeners on each change of status', () => {
  const made = deadline(noop, 500);
  const seen = [];
  made.subscribe(() => seen.push([made.status, made.count]));
  made.pause();
  made.resume();
  vi.advanceTimersByTime(500);
  expect(seen).toEqual([
    ['paused', 0],
    ['running', 0],
    ['finished', 1],
  ]);
});

test('a countdown ends under fake timers that leave performance.now standing', () => {
  vi.spyOn(performance, 'now').mockReturnValue(50);
  const made = countdown(3000, { every: HOUR, group });
  vi.advanceTimersByTime(3000);
  expect(made.status).toBe('finished');
});

test('now() goes on for a new listener after a test runner has cleared its timers', () => {
  const leave = now(100).subscribe(noop);
  vi.advanceTimersByTime(10);
  vi.clearAllTimers();
  const listener = vi.fn();
  const alsoLeave = now(100).subscribe(listener);
  vi.advanceTimersByTime(100);
  expect(listener).toHaveBeenCalledTimes(1);
  leave();
  alsoLeave();
  expect(vi.getTimerCount()).toBe(0);
});

test('a browser keeps its timer for now() when another listener joins', () => {
  const host = asNativeTimers();
  const leaves = [now(100).subscribe(noop), now(100).subscribe(noop)];
  expect(host).toHaveBeenCalledTimes(1);
  leaves.forEach((leave) => leave());
});

test('a deadline that is stopped or finished cannot be fired', () => {
  const callback = vi.fn();
  deadline(callback, 500, { autoStart: false }).fire();
  const made = deadline(callback, 500);
  made.fire();
  made.fire();
  expect(callback).toHaveBeenCalledTimes(1);
});

describe('a countdown to a time', () => {
  test('goes on from set(), at any wall-clock time', () => {
    const clock = manualClock({ wallTime: HOUR });
    const made = countdown({ until: 2 * HOUR }, { clock });
    made.set(5000);
    clock.advance(2000);
    expect(made.remaining()).toBe(3000);
  });

  test('ends at that time, after a duration of the same number', () => {
    const clock = manualClock({ wallTime: 2000 });
    const made = countdown(5000, { clock, every: HOUR });
    made.setLength({ until: 5000 });
    expect(clock.pending()).toEqual([1000, 3000]);
  });

  test('that ended early by set() ends again at its time, after a restart', () => {
    const onFinish = recorder();
    const made = countdown({ until: 5000 }, { onFinish });
    made.set(1000);
    vi.advanceTimersByTime(2000);
    made.stop();
    vi.advanceTimersByTime(4000);
    made.restart();
    vi.advanceTimersByTime(1);
    expect(onFinish.times).toEqual([1000, 6000]);
  });

  test('takes a new tolerance for the step that it waits for', () => {
    const clock = manualClock();
    countdown({ until: 1750 }, { clock }).setOptions({ tolerance: 400 });
    expect(clock.pending()).toContain(800);
  });

  test('is not hurried out of its tolerance by the watch for jumps', () => {
    const clock = manualClock();
    const made = countdown({ until: 12_900 }, { clock, every: 10_000, tolerance: 2500 });
    deadline(noop, 2999, { clock });
    const times = [];
    made.subscribe(() => times.push(clock.now()));
    clock.advance(6000);
    expect(times).toEqual([5000]);
  });
});

test('a countdown of 0 finishes again on each restart', () => {
  const onFinish = vi.fn();
  const made = countdown(0, { onFinish });
  vi.advanceTimersByTime(1);
  made.restart();
  vi.advanceTimersByTime(1);
  expect(onFinish).toHaveBeenCalledTimes(2);
});

test('each of several ends comes at the next check, each time that host timers stood still', () => {
  const clock = stallingClock();
  const ends = [];
  for (const time of [8000, 20_000, HOUR]) deadline(() => ends.push(time), time, { clock, group });
  clock.block(8000);
  clock.advanceTo(1000);
  expect(ends).toEqual([8000]);
  clock.block(12_000);
  clock.advanceTo(9000);
  expect(ends).toEqual([8000, 20_000]);
});
