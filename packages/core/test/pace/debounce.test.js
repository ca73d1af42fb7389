import fc from 'fast-check';
import lodashDebounce from 'lodash/debounce.js';
import { debounce } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { stallingClock } from '../../../../test/support/stalling-clock.js';
import { noop, recorder, shiftWallTime } from '../../../../test/support/tools.js';
import { afterGaps, ms, play, STEADY, timesOf } from './play.js';

describe('beside lodash', () => {
  const EDGES = { leading: fc.boolean(), trailing: fc.boolean() };

  /** Calls, with now and then one of these methods. */
  const steps = (...methods) =>
    fc
      .array(fc.tuple(ms(0, 130), fc.constantFrom('', '', '', '', '', '', ...methods)), {
        maxLength: 30,
        size: 'max',
      })
      .map((list) => afterGaps(list.map(([gap]) => gap)).map((time, i) => [time, list[i][1]]));

  function compare(options, anySteps) {
    const agree = (...args) => {
      const theirs = play(lodashDebounce, ...args);
      expect(play(debounce, ...args)).toEqual(theirs);
      expect(vi.getTimerCount()).toBe(0);
    };
    const anyOptions = fc.record(options, { requiredKeys: [], noNullPrototype: true });
    fc.assert(fc.property(ms(0, 120), anyOptions, anySteps, agree), { seed: 1750, numRuns: 400 });
  }

  test('it makes the same calls at the same times, with any options', () => {
    compare({ ...EDGES, maxWait: ms(0, 300) }, steps('cancel'));
  });

  test('it does so through flushes too, without maxWait', () => {
    compare(EDGES, steps('cancel', 'flush'));
  });

  test("with maxWait, it leaves no timer behind a flush, where lodash's hurries the next run", () => {
    const args = [100, { maxWait: 100 }, [0, [10, 'flush'], 50]];
    expect(timesOf(play(lodashDebounce, ...args))).toEqual([10, 110]);
    expect(timesOf(play(debounce, ...args))).toEqual([10, 150]);
  });

  test('it takes a maxWait of undefined for none, where lodash takes it for the delay', () => {
    const args = [100, { maxWait: undefined }, [0, 60]];
    expect(timesOf(play(lodashDebounce, ...args))).toEqual([100]);
    expect(timesOf(play(debounce, ...args))).toEqual([160]);
  });
});

// prettier-ignore
test.each([
  [undefined, STEADY, [580]],
  [{ leading: true }, STEADY, [0, 580]],
  [{ leading: true }, [0], [0]],
  [{ leading: true }, [0, 100], [0, 100]],
  [{ leading: true, trailing: false }, STEADY, [0]],
  [{ trailing: false }, STEADY, []],
  [{ trailing: false, maxWait: 250 }, STEADY, []],
  [{ maxWait: 250 }, STEADY, [250, 500]],
  [{ maxWait: '250' }, STEADY, [250, 500]],
  [{ maxWait: Infinity }, STEADY, [580]],
  [{ maxWait: 10 }, [0], [100]],
  [{ maxWait: 250, leading: true, trailing: false }, STEADY, [0, 300]],
  // The first call after a forced run gets a whole delay, unless another finds the limit passed.
  [{ maxWait: 120 }, [0, 90, 180], [120, 280]],
  [{ maxWait: 120 }, [0, 90, 180, 230], [120, 280]],
  [{ maxWait: 120 }, [0, 90, 180, 250], [120, 250]],
  [{ maxWait: 120 }, [0, 90, 180, 250, 340], [120, 250, 370]],
  // A flush ends no burst, and the limit counts from it.
  [{ leading: true }, [0, 10, [20, 'flush'], 30], [0, 20, 130]],
  [{ maxWait: 250 }, [0, [50, 'flush'], ...STEADY.slice(1)], [50, 300, 550]],
  [{ leading: true }, [0, 10, [20, 'cancel'], 30], [0, 30]],
  [{ maxWait: 250 }, [0, 60, [100, 'cancel'], ...STEADY.slice(2)], [370, 580]],
  // The limit is in ms: it does not scale with the delay, but is never the shorter.
  [{ maxWait: 250 }, [0, 60, 120, [150, 'setDelay', 200], 180], [250]],
  [{ maxWait: 250 }, [0, [50, 'setDelay', 400], 200], [400]],
  [{ maxWait: 250 }, [0, 60, [100, 'setDelay', false], [1100, 'setDelay', 100], 1150, 1220], [1250]],
])('with a delay of 100 and %j, %j runs at %j', (options, steps, times) => {
  expect(timesOf(play(debounce, 100, options, steps))).toEqual(times);
});

test.each([
  [{}, 0],
  [{ leading: true }, 1],
])('with %j, a flush leaves %i timers', (options, count) => {
  const debounced = debounce(noop, 100, options);
  debounced();
  debounced();
  debounced.flush();
  expect(vi.getTimerCount()).toBe(count);
});

describe('while the thread is busy', () => {
  /** The runs within a loop that calls each 50 ms, and lets no timer run. */
  function runsInLoop(options) {
    const clock = stallingClock();
    const runs = [];
    const debounced = debounce(() => runs.push(clock.now()), 100, { ...options, clock });
    for (; clock.now() <= 600; clock.block(50)) debounced();
    return runs;
  }

  test.each([
    [{}, []],
    [{ maxWait: 250 }, [250, 500]],
    [{ maxWait: 250, leading: true, trailing: false }, [0, 250, 500]],
    [{ maxWait: 250, trailing: false }, []],
  ])('with %j, a loop of calls runs it at %j', (options, times) => {
    expect(runsInLoop(options)).toEqual(times);
  });

  test('a call that finds the delay passed, but not maxWait, waits again, where lodash runs', () => {
    const clock = stallingClock();
    const runs = [];
    const debounced = debounce(() => runs.push(clock.now()), 100, { maxWait: 1000, clock });
    debounced();
    clock.block(150);
    debounced();
    clock.advance(1000);
    expect(runs).toEqual([250]);

    // Lodash goes by the time of day, so this is a busy thread to it.
    const callback = vi.fn();
    const theirs = lodashDebounce(callback, 100, { maxWait: 1000 });
    theirs();
    shiftWallTime(150);
    theirs();
    expect(callback).toHaveBeenCalledOnce();
  });
});

test.each([undefined, 0])(
  'with no delay and maxWait %s, calling itself lets time pass',
  (maxWait) => {
    const callback = recorder(() => callback.times.length < 4 && debounced());
    const debounced = debounce(callback, 0, { maxWait });
    debounced();
    vi.advanceTimersByTime(10);
    expect(callback.times).toEqual([0, 1, 2, 3]);
  },
);

test.each([
  [-1, '-1'],
  [NaN, 'NaN'],
  ['soon', '"soon"'],
])('a maxWait of %s is refused by name', (maxWait, shown) => {
  expect(() => debounce(noop, 100, { maxWait })).toThrow(
    new TypeError(`tickover: invalid maxWait: ${shown}`),
  );
});
