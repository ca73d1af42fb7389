import { countdown, deadline, now, stopwatch, timerGroup } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { fail, noop, recorder, shiftWallTime } from '../../../../test/support/tools.js';

const advance = (ms) => vi.advanceTimersByTime(ms);

function follow(source, read) {
  const seen = [];
  source.subscribe(() => seen.push(`${read()}@${performance.now()}`));
  return seen;
}

describe('a countdown', () => {
  test.each([2500, { until: 2500 }])(
    'of %o calls listeners on each step, and no more',
    (length) => {
      const made = countdown(length);
      const seen = follow(made, made.remaining);
      advance(9000);
      expect(seen).toEqual(['2000@500', '1000@1500', '0@2500']);
    },
  );

  test('takes a new step while it runs', () => {
    const made = countdown(5000);
    const seen = follow(made, made.remaining);
    advance(300);
    made.setOptions({ every: 250 });
    made.setOptions({ label: 'same step' });
    advance(200);
    expect(seen).toEqual(['4750@300', '4500@500']);
  });

  test.each([0, -5])('of %i shows 0 and finishes, but not synchronously', (ms) => {
    const made = countdown(ms);
    expect([made.remaining(), made.status]).toEqual([0, 'running']);
    advance(0);
    expect(made.status).toBe('finished');
  });

  test('of Infinity sets no timer', () => {
    expect([countdown(Infinity).remaining(), vi.getTimerCount()]).toEqual([Infinity, 0]);
  });

  test('shows set() while stopped once it has finished', () => {
    const made = countdown(1000);
    advance(1000);
    made.set(3000);
    expect([made.remaining(), made.status]).toEqual([3000, 'stopped']);
  });

  test.each([
    [true, 'running'],
    [false, 'stopped'],
  ])('that has finished, with autoStart %o, is %s after a new length', (autoStart, status) => {
    const made = countdown(1000, { autoStart });
    made.start();
    made.setLength(2000);
    advance(2000);
    expect(made.status).toBe('finished');
    made.setLength(5000);
    expect([made.remaining(), made.status]).toEqual([5000, status]);
  });

  test('changes between a duration and a time that are the same number', () => {
    const made = countdown(5000);
    advance(1000);
    made.setLength({ until: 5000 });
    expect(made.remaining()).toBe(4000);
    made.setLength({ until: null });
    advance(1000);
    expect([made.remaining(), made.status]).toEqual([0, 'stopped']);
  });

  test('to a time takes set(), running or paused', () => {
    const made = countdown({ until: 60_000 });
    made.set(5000);
    advance(1000);
    expect(made.remaining()).toBe(4000);
    made.pause();
    made.set(9000);
    advance(1000);
    expect(made.remaining()).toBe(9000);
  });

  test('to a time does not finish while paused', () => {
    const made = countdown({ until: 1000 });
    made.pause();
    advance(5000);
    expect([made.status, vi.getTimerCount()]).toEqual(['paused', 0]);
    made.resume();
    advance(0);
    expect(made.status).toBe('finished');
  });
});

test('a stopwatch takes a new limit while it runs, and keeps it through other options', () => {
  const onFinish = recorder();
  const made = stopwatch({ limit: 10_000, onFinish });
  advance(2000);
  made.setOptions({ limit: 3000 });
  made.setOptions({ label: 'same limit' });
  advance(9000);
  expect([onFinish.times, made.elapsed()]).toEqual([[3000], 3000]);
});

describe('a deadline', () => {
  test("follows its clock's wall-clock time", () => {
    const clock = manualClock({ wallTime: 1_000_000 });
    const made = deadline(noop, 1_002_500, { clock });
    clock.advance(2499);
    expect([made.status, made.remaining()]).toEqual(['running', 1]);
    clock.advance(1);
    expect([made.status, made.remaining()]).toEqual(['finished', 0]);
  });

  test('uses Date.now on a clock that has no wall-clock time', () => {
    const clock = { ...manualClock(), wallNow: undefined };
    shiftWallTime(400);
    const made = deadline(noop, 1000, { clock });
    expect(made.remaining()).toBe(600);
    made.stop();
  });

  test('waits on if the device clock is put back just before', () => {
    const callback = recorder();
    deadline(callback, 500);
    shiftWallTime(-5000);
    advance(9000);
    expect(callback.times).toEqual([5500]);
  });

  test('can be fired early, or paused by false', () => {
    const callback = recorder();
    const made = deadline(callback, false);
    expect(made.status).toBe('paused');
    made.setUntil(5000);
    made.fire();
    expect([callback.times, vi.getTimerCount()]).toEqual([[0], 0]);
  });

  test('has a timer of its own, and shares one silent check a second with all others', async () => {
    const listener = vi.fn();
    const group = timerGroup();
    for (let index = 0; index < 50; index++) {
      deadline(noop, 1e9 + index, { group }).subscribe(listener);
      await vi.advanceTimersByTimeAsync(70);
    }
    expect([vi.getTimerCount(), listener.mock.calls]).toEqual([50 + 1, []]);
    group.stopAll();
  });
});

describe('now', () => {
  test('calls all listeners on multiples of their step, on one host timer', async () => {
    const seen = [];
    const stops = [];
    for (const every of [undefined, 2000, 1000]) {
      await vi.advanceTimersByTimeAsync(130);
      stops.push(now(every).subscribe((time) => seen.push(`${every}@${time}`)));
    }
    expect(vi.getTimerCount()).toBe(1);
    stops.pop()();
    advance(2000);
    expect(seen).toEqual(['undefined@1000', 'undefined@2000', '2000@2000']);
    stops.forEach((stop) => stop());
    expect(vi.getTimerCount()).toBe(0);
  });

  test('keeps a short step going beside a long one', () => {
    const listener = recorder();
    const stops = [now(100).subscribe(listener), now(60_000).subscribe(noop)];
    advance(300);
    expect([listener.times, vi.getTimerCount()]).toEqual([[100, 200, 300], 1]);
    stops.forEach((stop) => stop());
  });

  test('gives one reading for the whole of a step', () => {
    const { get } = now(1000);
    expect([300, 600, 200].map((ms) => advance(ms) && get())).toEqual([300, 300, 1100]);
  });

  test('follows the device clock within a second, even past a listener that throws', () => {
    const clock = manualClock();
    const listener = vi.fn();
    const stops = [() => fail('first'), listener].map(now(60_000, { clock }).subscribe);
    clock.setWallTime(-3_600_000);
    expect(() => clock.advance(1000)).toThrow('first');
    expect(listener.mock.calls).toEqual([[-3_599_000]]);
    stops.forEach((stop) => stop());
  });
});

test.each([
  ['every: 0', () => countdown(1, { every: 0 })],
  ['every: Infinity', () => now(Infinity)],
  ['callback: undefined', () => now().subscribe()],
  ['delay: NaN', () => countdown(NaN)],
  ['date: "tomorrow"', () => countdown({ until: 'tomorrow' })],
  ['limit: -1', () => stopwatch({ limit: -1 })],
  ['time: NaN', () => countdown(null).set(NaN)],
  ['time: -1', () => stopwatch({ autoStart: false }).set(-1)],
])('names an invalid %s', (message, create) => {
  expect(create).toThrow(`tickover: invalid ${message}`);
  expect(vi.getTimerCount()).toBe(0);
});

test('initialValue must be a finite time, and a bad one is named', () => {
  for (const initialValue of [-1, Infinity]) {
    const message = new RegExp(`initialValue.*${initialValue}`);
    expect(() => countdown(1000, { initialValue })).toThrow(message);
    expect(() => stopwatch({ initialValue })).toThrow(message);
  }
});

test('a countdown that is off forgets set() when it is switched off again', () => {
  const made = countdown(null);
  made.set(5000);
  expect(made.remaining()).toBe(5000);
  made.setLength(null);
  expect(made.remaining()).toBe(0);
});

test('a deadline that was fired with no date is stopped by null', () => {
  const made = deadline(noop, false);
  made.fire();
  made.setUntil(null);
  expect([made.status, made.count]).toEqual(['stopped', 0]);
});

test.each([
  ['length', (made) => made.setLength(false)],
  ['options', (made) => made.setOptions({ label: 'sale' })],
])('a stopped countdown to a time notifies listeners of its value when given %s', (_, change) => {
  const made = countdown({ until: 5000 }, { autoStart: false });
  const seen = [];
  made.subscribe(() => seen.push(made.remaining()));
  advance(2000);
  change(made);
  expect(seen).toEqual([3000]);
});
