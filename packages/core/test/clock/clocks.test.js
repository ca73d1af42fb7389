import {
  countdown,
  deadline,
  frameClock,
  idleClock,
  interval,
  poll,
  sleep,
  timeout,
} from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { fail, noop, recorder } from '../../../../test/support/tools.js';

describe('frameClock', () => {
  // Fake frames come every 16 ms.
  test.each([
    [0, 16],
    [20, 32],
    [96, 96],
    [1000, 1008],
  ])('runs a timeout of %i in the frame at %i', (delay, frame) => {
    const request = vi.spyOn(globalThis, 'requestAnimationFrame');
    const callback = recorder();
    timeout(callback, delay, { clock: frameClock });
    vi.advanceTimersByTime(2000);
    expect(callback.times).toEqual([frame]);
    expect(request.mock.calls.length).toBeLessThan(4);
  });

  test.each([50, 90])('can be stopped after %i ms of 100', (ms) => {
    const timer = timeout(fail, 100, { clock: frameClock });
    vi.advanceTimersByTime(ms);
    timer.stop();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('idleClock', () => {
  function idleHost() {
    const waiting = new Map();
    vi.stubGlobal('requestIdleCallback', (...request) => waiting.set(7, request) && 7);
    vi.stubGlobal('cancelIdleCallback', (id) => waiting.delete(id));
    return waiting;
  }

  test('asks for idle time at the deadline, with a bounded wait', () => {
    const waiting = idleHost();
    const callback = recorder();
    timeout(callback, 100, { clock: idleClock });
    vi.advanceTimersByTime(150);
    const [onIdle, options] = waiting.get(7);
    onIdle();
    expect([callback.times, options]).toEqual([[150], { timeout: 1000 }]);
  });

  test.each([50, 150])('can be stopped after %i ms of 100', (ms) => {
    const waiting = idleHost();
    const timer = timeout(fail, 100, { clock: idleClock });
    vi.advanceTimersByTime(ms);
    timer.stop();
    expect([vi.getTimerCount(), waiting.size]).toEqual([0, 0]);
  });
});

describe('manualClock', () => {
  test('runs wake-ups at their times, then by age', () => {
    const clock = manualClock({ wallTime: -1000 });
    const seen = [];
    const ids = [30, 10, 10, -5, 20].map((ms, index) =>
      clock.setTimeout(() => seen.push(`${index}@${clock.now()}`), ms),
    );
    [ids[4], ids[4]].forEach(clock.clearTimeout);
    expect(clock.pending()).toEqual([0, 10, 10, 30]);
    clock.advanceTo(25);
    expect([seen, clock.now(), clock.wallNow()]).toEqual([['3@0', '1@10', '2@10'], 25, -975]);
    clock.setWallTime(5000);
    clock.runAll();
    expect([clock.now(), clock.wallNow()]).toEqual([30, 5005]);
  });

  test.each([true, false])('lets promises settle between timers (channel: %o)', async (channel) => {
    if (!channel) vi.stubGlobal('MessageChannel', undefined);
    const clock = manualClock();
    const seen = [];
    void (async () => {
      await Promise.resolve();
      for (const ms of [10, 20, 30]) await sleep(ms, { clock }).then(() => seen.push(clock.now()));
    })();
    await clock.advanceAsync(35);
    expect([seen, clock.now()]).toEqual([[10, 30], 35]);
    await clock.runAllAsync();
    expect(seen).toEqual([10, 30, 60]);
  });

  test('gives up on endless timers after 10,000 wake-ups, unless given an end', () => {
    const clock = manualClock();
    const timer = interval(noop, 1, { clock });
    expect(clock.runAll).toThrow('timers still remain after 10000 wake-ups');
    expect(timer.count).toBe(10_000);
    clock.advance(20_000);
    expect(timer.count).toBe(30_000);
  });

  test('gives up on timers that let no time pass', () => {
    const clock = manualClock();
    const again = () => clock.setTimeout(again, 0);
    again();
    expect(() => clock.advance(1)).toThrow('10000 wake-ups');
  });

  test('reaches its end, and then throws what callbacks threw', () => {
    const clock = manualClock();
    ['a', 'b'].forEach((error) => clock.setTimeout(() => fail(error), 5));
    clock.setTimeout(() => fail(new RangeError('c')), 15);
    expect(() => clock.advance(10)).toThrow('a; b');
    expect(() => clock.advance(10)).toThrow(RangeError);
    expect(clock.now()).toBe(20);
  });

  test('refuses to move backwards', async () => {
    const clock = manualClock();
    clock.advance(10);
    expect(() => clock.advance(-1)).toThrow('invalid time to advance by: -1');
    expect(() => clock.advanceTo(5)).toThrow('invalid time to advance to from 10: 5');
    await expect(clock.advanceAsync(-1)).rejects.toThrow('invalid time to advance by: -1');
    expect(() => clock.setWallTime(NaN)).toThrow('invalid wallTime: NaN');
    expect(() => manualClock({ wallTime: 'noon' })).toThrow('invalid wallTime: "noon"');
  });
});

test("a clock can be made of the browser's own functions, which refuse another `this`", () => {
  for (const name of ['setTimeout', 'clearTimeout']) {
    const host = globalThis[name];
    vi.stubGlobal(name, function (...args) {
      if (this && this !== globalThis) throw new TypeError('Illegal invocation');
      return host(...args);
    });
  }
  const clock = { now: () => performance.now(), setTimeout, clearTimeout };
  const callback = recorder();
  timeout(callback, 100, { clock });
  timeout(callback, 200, { clock }).stop();
  interval(() => fail('first call'), 300, { clock, immediate: true }).stop();
  expect(() => vi.advanceTimersByTime(0)).toThrow('first call');
  vi.runAllTimers();
  expect(callback.times).toEqual([100]);
});

describe('a clock that returns no time is named', () => {
  test.each([
    ['timeout', (clock) => timeout(noop, 100, { clock })],
    ['poll', (clock) => poll(noop, 100, { clock })],
    ['countdown', (clock) => countdown(100, { clock })],
    ['deadline', (clock) => deadline(noop, 100, { clock })],
  ])('by a %s', (_, start) => {
    const clock = { ...manualClock(), now: vi.fn() };
    expect(() => start(clock)).toThrow('tickover: invalid clock.now(): undefined');
  });

  test('for its wall-clock time', () => {
    const clock = { ...manualClock(), wallNow: () => NaN };
    expect(() => deadline(noop, 100, { clock })).toThrow('tickover: invalid clock.wallNow(): NaN');
  });
});
