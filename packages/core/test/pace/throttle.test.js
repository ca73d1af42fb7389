import fc from 'fast-check';
import { throttle } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { stallingClock } from '../../../../test/support/stalling-clock.js';
import { recorder } from '../../../../test/support/tools.js';
import { afterGaps, ms, play, STEADY, timesOf } from './play.js';

const gapsIn = (times) => times.slice(1).map((time, index) => time - times[index]);
const SEEDED = { seed: 1750, numRuns: 300 };

describe('with random calls', () => {
  const calls = fc.array(ms(1, 150), { minLength: 1, maxLength: 30, size: 'max' }).map(afterGaps);

  test('no two runs are closer than the delay, whatever its edges', () => {
    const check = (delay, leading, trailing, times) => {
      const runs = timesOf(play(throttle, delay, { leading, trailing }, times));
      expect(gapsIn(runs).filter((gap) => gap < delay)).toEqual([]);
      expect(runs.length > 0).toBe(leading || trailing);
    };
    fc.assert(fc.property(ms(1, 120), fc.boolean(), fc.boolean(), calls, check), SEEDED);
  });

  test('each is answered within the delay, by a run with the latest arguments', () => {
    const check = (delay, leading, times) => {
      const runs = play(throttle, delay, { leading }, times);
      const isAnswered = (time) => runs.some(([at, call]) => call >= time && at <= time + delay);
      const isStale = ([at, call]) => times.some((time) => time > call && time < at);
      expect(times.filter((time) => !isAnswered(time))).toEqual([]);
      expect(runs.filter(isStale)).toEqual([]);
      expect(new Set(runs.map(([, call]) => call)).size).toBe(runs.length);
      expect([runs.at(-1)[1], vi.getTimerCount()]).toEqual([times.at(-1), 0]);
    };
    fc.assert(fc.property(ms(1, 120), fc.boolean(), calls, check), SEEDED);
  });

  test('late timers, a busy thread and a slow callback bring no runs closer, and lose no last call', () => {
    const steps = fc.array(fc.tuple(ms(0, 150), fc.boolean()), { minLength: 1, maxLength: 30 });
    const check = (delay, leading, lateBy, cost, list) => {
      const clock = stallingClock({ lateBy });
      const runs = [];
      const run = (index) => runs.push([clock.now(), index]) && clock.block(cost);
      const throttled = throttle(run, delay, { leading, clock });
      list.forEach(([gap, busy], index) => {
        if (busy) clock.block(gap);
        else clock.advanceTo(clock.now() + gap);
        throttled(index);
      });
      clock.runAll();
      expect(gapsIn(timesOf(runs)).filter((gap) => gap < delay)).toEqual([]);
      expect(runs.at(-1)[1]).toBe(list.length - 1);
    };
    fc.assert(fc.property(ms(1, 120), fc.boolean(), ms(0, 30), ms(0, 150), steps, check), SEEDED);
  });
});

// prettier-ignore
test.each([
  [undefined, [0], [0]],
  [undefined, [0, 1, 102], [0, 100, 200]],
  [undefined, [0, 1, 200], [0, 100, 200]],
  [undefined, [0, 150], [0, 150]],
  [undefined, STEADY, [0, 100, 200, 300, 400, 500]],
  [{ leading: false }, STEADY, [100, 200, 300, 400, 500]],
  [{ leading: false }, [0, 250], [100, 350]],
  [{ trailing: false }, STEADY, [0, 120, 240, 360, 480]],
  [{ leading: false, trailing: false }, STEADY, []],
  [undefined, [0, 10, [50, 'flush'], 60], [0, 50, 150]],
  [undefined, [0, [50, 'flush'], 60], [0, 100]],
  [undefined, [0, 10, [50, 'cancel'], 60], [0, 60]],
  [undefined, [0, 10, [50, 'setDelay', 200], 160], [0, 150, 350]],
  [undefined, [0, 10, [50, 'setDelay', false], [60, 'flush'], 70, [500, 'setDelay', 100]], [0, 60, 600]],
])('with a delay of 100 and %j, %j runs at %j', (options, steps, times) => {
  expect(timesOf(play(throttle, 100, options, steps))).toEqual(times);
});

describe('while the thread is busy', () => {
  function setUp(options, also) {
    const clock = stallingClock();
    const runs = [];
    const run = () => runs.push(clock.now()) && also?.(clock, throttled, runs.length);
    const throttled = throttle(run, 100, { ...options, clock });
    return { clock, runs, throttled };
  }

  test.each([
    [{}, [0, 100, 200, 300]],
    [{ leading: false }, [100, 200, 300]],
    [{ trailing: false }, [0, 100, 200, 300]],
    [{ leading: false, trailing: false }, []],
  ])('with %j, a loop of calls runs it at %j', (options, times) => {
    const { clock, runs, throttled } = setUp(options);
    for (; clock.now() <= 300; clock.block(25)) throttled();
    expect(runs).toEqual(times);
  });

  test('a period counts from the start of a slow run', () => {
    const { clock, runs, throttled } = setUp({}, (clock, throttled, count) => {
      clock.block(30);
      if (count < 3) throttled();
    });
    throttled();
    clock.runAll();
    expect(runs).toEqual([0, 100, 200]);
  });

  test('a run that outlasts the period and calls it again is not re-entered', () => {
    const { clock, runs, throttled } = setUp({}, (clock, throttled, count) => {
      clock.block(150);
      if (count < 2) throttled();
    });
    throttled();
    expect(runs).toEqual([0]);
    clock.runAll();
    expect(runs).toEqual([0, 150]);
  });
});

test('with no delay, calling itself lets time pass', () => {
  const callback = recorder(() => callback.times.length < 4 && throttled());
  const throttled = throttle(callback, 0, { leading: false });
  throttled();
  vi.advanceTimersByTime(10);
  expect(callback.times).toEqual([0, 1, 2, 3]);
});
