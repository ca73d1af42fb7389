import { act, mount, name } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { stallingClock } from '../support/stalling-clock.js';
import { advance, advanceTo } from '../support/time.js';
import { fail, noop, recorder, takeLogs } from '../support/tools.js';

// Each starts with a delay of 1000. `changes` maps a time to the delay set then.
// prettier-ignore
const CARRY_OVER = [
  { kind: 'interval', changes: { 250: 2000 }, calls: [1750, 3750, 5750] },
  { kind: 'timeout', changes: { 250: 2000 }, calls: [1750], until: 9000 },
  { kind: 'interval', changes: { 250: 500 }, calls: [625, 1125] },
  { kind: 'interval', changes: { 250: 2000, 750: 1000 }, calls: [1250, 2250] },
  { kind: 'interval', changes: { 900: false, 1000: 1000 }, calls: [1100, 2100] },
  { kind: 'interval', changes: { 250: false, 5000: 2000 }, calls: [6500, 8500] },
  { kind: 'interval', changes: { 250: null, 5000: 1000 }, calls: [6000, 7000] },
  { kind: 'interval', changes: { 250: undefined, 5000: 1000 }, calls: [6000, 7000] },
  { kind: 'interval', first: 'sets 2000', changes: {}, calls: [1000, 3000] },
  { kind: 'interval', first: 'sets false', changes: { 5000: 1000 }, calls: [1000, 6000] },
  { kind: 'interval', first: 'takes 400', changes: { 1500: 2000 }, calls: [1000, 2500] },
  { kind: 'interval', first: 'throws', changes: { 1250: 2000 }, calls: [1000, 2750] },
  { kind: 'interval', blocked: [500, 3400], changes: {}, calls: [3400, 4000], missed: [2, 0] },
  { kind: 'interval', changes: { 250: Infinity, 5000: 2000 }, calls: [6500, 8500] },
  { kind: 'interval', changes: { 250: '2000' }, calls: [1750, 3750] },
  { kind: 'timeout', changes: { 250: -5 }, calls: [250], until: 9000 },
];

const title = (row) => JSON.stringify(row, (_, value) => (value === Infinity ? '∞' : value));

describe('a delay of 1000', () => {
  test.each(CARRY_OVER.map((row) => [title(row), row]))('%s', (_, row) => {
    const clock = stallingClock();
    const calls = [];
    const missed = [];
    const errors = [];
    const first = {
      'sets 2000': () => timer.set(2000),
      'sets false': () => timer.set(false),
      'takes 400': () => clock.block(400),
      throws: fail,
    }[row.first];
    const callback = () => {
      missed.push(timer.handle.missed);
      if (calls.push(clock.now()) === 1) first?.();
    };
    const timer = mount(row.kind, callback, 1000, { clock, onError: (it) => errors.push(it) });

    for (let time = 0; time <= (row.until ?? row.calls.at(-1)); time += 25) {
      act(() => clock.advanceTo(time));
      if (time === row.blocked?.[0]) clock.block(row.blocked[1] - time);
      if (time in row.changes) timer.set(row.changes[time]);
      act(() => clock.advance(0));
    }

    expect(calls).toEqual(row.calls);
    expect(missed).toEqual(row.missed ?? calls.map(() => 0));
    expect(errors).toHaveLength(row.first === 'throws' ? 1 : 0);
    timer.unmount();
    expect(clock.pending()).toEqual([]);
  });
});

describe('unusual delays', () => {
  test('0 is never synchronous, and repeats once a millisecond', () => {
    const callback = recorder();
    mount('interval', callback, 0);
    expect(callback.times).toEqual([]);
    advance(3);
    expect(callback.times).toEqual([0, 1, 2, 3]);
  });

  test('changing away from 0 starts a whole period', () => {
    const callback = recorder();
    const timer = mount('interval', callback, 0);
    advance(2);
    timer.set(1000);
    advance(2000);
    expect(callback.times).toEqual([0, 1, 2, 1002, 2002]);
  });

  test('Infinity runs, and holds no host timer', () => {
    const timer = mount('interval', noop, Infinity);
    expect([timer.read('status'), vi.getTimerCount()]).toEqual(['running', 0]);
  });

  test('a delay above 2^31-1 waits the whole time', () => {
    const callback = recorder();
    mount('timeout', callback, 2 ** 32 + 5);
    advance(2 ** 33);
    expect(callback.times).toEqual([2 ** 32 + 5]);
  });

  test('1000/60 rounds each deadline up, and never drifts', () => {
    const callback = recorder();
    mount('interval', callback, 1000 / 60);
    advance(10_000);
    expect(callback.times).toEqual(
      Array.from({ length: 600 }, (_, index) => Math.ceil(((index + 1) * 1000) / 60)),
    );
  });
});

describe('an invalid delay', () => {
  const INVALID = [
    [NaN, 'NaN'],
    ['', '""'],
    [' ', '" "'],
    ['12px', '"12px"'],
    [true, 'true'],
    [{}, '{}'],
    [-1, '-1'],
  ];

  test.runIf(name === 'core').each(INVALID)('%o throws and changes nothing', (delay, shown) => {
    const callback = recorder();
    const timer = mount('interval', callback, 1000);
    advance(250);
    expect(() => timer.set(delay)).toThrow(new TypeError(`tickover: invalid delay: ${shown}`));
    advanceTo(2000);
    expect([callback.times, timer.handle.delay]).toEqual([[1000, 2000], 1000]);
  });

  test.skipIf(name === 'core').each(INVALID)('%o is logged once, and pauses', (delay, shown) => {
    const callback = recorder();
    const timer = mount('interval', callback, 1000);
    advance(250);
    timer.set(delay);
    timer.set(delay);
    advanceTo(5000);
    expect(timer.read('status')).toBe('paused');
    timer.set(1000);
    advanceTo(6000);
    expect(callback.times).toEqual([5750]);
    expect(takeLogs()).toEqual([`TypeError: tickover: invalid delay: ${shown}`]);
  });

  test.skipIf(name === 'core').each(['timeout', 'loop', 'poll', 'debounce', 'countdown'])(
    'does not take a %s down at the start',
    (kind) => {
      mount(kind, noop, NaN);
      expect(takeLogs()).toEqual(['TypeError: tickover: invalid delay: NaN']);
      expect(vi.getTimerCount()).toBe(0);
    },
  );
});

describe.each([
  ['5s', '"5s". This string'],
  ['PT5M', '"PT5M". This string'],
  [{ minutes: 5 }, '{"minutes":5}. This object'],
  [1000n, '1000n. This bigint'],
])('a duration of %o', (duration, shown) => {
  function expectRemedy(what, make) {
    const message = `tickover: invalid ${what}: ${shown} is not a number. Times are in ms: see toMilliseconds.`;
    if (name === 'core') return expect(make).toThrow(new TypeError(message));
    make();
    expect(takeLogs()).toEqual([`TypeError: ${message}`]);
  }

  test.each(['timeout', 'interval', 'loop', 'poll', 'debounce', 'countdown'])(
    'is refused as the delay of a %s, with the cause and the remedy',
    (kind) => expectRemedy('delay', () => mount(kind, noop, duration)),
  );

  // Solid throws for an option that cannot change.
  test.skipIf(name === 'solid').each([
    ['interval', 'firstDelay'],
    ['poll', 'timeout'],
    ['debounce', 'maxWait'],
    ['countdown', 'every'],
    ['stopwatch', 'limit'],
  ])("is refused likewise as a %s's %s", (kind, option) =>
    expectRemedy(option, () => mount(kind, noop, 1000, { [option]: duration })),
  );
});

describe('a timeout that has fired', () => {
  test.each([
    ['start()', ['start'], true],
    ['restart()', ['restart'], true],
    ['null, then a number', [null, 1000], true],
    ['another number', [500], name === 'react'],
    ['false, then a number', [false, 1000], name === 'react'],
    ['the same delay', [1000], false],
    ['resume()', ['resume'], false],
    ['fire()', ['fire'], false],
  ])('then gets %s', (_, steps, runsAgain) => {
    const callback = recorder();
    const timer = mount('timeout', callback, 1000);
    advance(1000);
    steps.forEach((step) => (typeof step === 'string' ? act(timer.handle[step]) : timer.set(step)));
    advance(5000);
    expect(callback.times).toHaveLength(runsAgain ? 2 : 1);
    expect(timer.read('status')).toBe('finished');
  });
});
