import { debounce, throttle, timerGroup } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  fail,
  noop,
  recorder,
  setPageHidden,
  shiftWallTime,
  toggle,
} from '../../../../test/support/tools.js';
import { play, timesOf } from './play.js';

const leavePage = () => window.dispatchEvent(new Event('pagehide'));

describe.each([
  ['debounce', debounce],
  ['throttle', throttle],
])('%s', (_, kind) => {
  /** Without a leading edge, a lone call waits alike in both. */
  function wrap(callback, delay, options) {
    const paced = kind(callback, delay, { leading: false, ...options });
    onTestFinished(paced.cancel);
    return paced;
  }

  test('passes on the latest arguments and this, and returns nothing', () => {
    const callback = vi.fn(() => 'result');
    const paced = wrap(callback, 100);
    const self = {};
    expect([paced.call({ other: 1 }, 'a'), paced.call(self, 'b', 2)]).toEqual([
      undefined,
      undefined,
    ]);
    vi.advanceTimersByTime(100);
    expect(callback.mock.calls).toEqual([['b', 2]]);
    expect(callback.mock.contexts[0]).toBe(self);
  });

  test('has four methods, which need no this', () => {
    const callback = vi.fn();
    const paced = wrap(callback, 100);
    const { cancel, flush, pending, setDelay, ...rest } = paced;
    expect([rest, pending(), vi.getTimerCount()]).toEqual([{}, false, 0]);
    paced('flushed');
    setDelay(200);
    expect(pending()).toBe(true);
    expect([flush(), pending(), flush()]).toEqual([undefined, false, undefined]);
    paced('cancelled');
    cancel();
    flush();
    expect([callback.mock.calls, pending(), vi.getTimerCount()]).toEqual([[['flushed']], false, 0]);
  });

  test('is not pending after a leading run, nor for a call that will never run', () => {
    const paced = wrap(noop, 100, { leading: true, trailing: false });
    paced();
    expect(paced.pending()).toBe(false);
    paced();
    expect(paced.pending()).toBe(false);
  });

  // prettier-ignore
  test.each([
    [100, {}, [0, [25, 'setDelay', 200]], [175]],
    [100, { onDelayChange: 'keep-elapsed' }, [0, [25, 'setDelay', 200]], [200]],
    [100, { onDelayChange: 'restart' }, [0, [25, 'setDelay', 200]], [225]],
    [100, { onDelayChange: 'next-tick' }, [0, [25, 'setDelay', 200], 1000], [100, 1200]],
    [100, { onDelayChange: 'next-tick' }, [[0, 'setDelay', 200], 0], [200]],
    [false, { onDelayChange: 'next-tick' }, [0, [25, 'setDelay', 200]], [225]],
    [300, { onDelayChange: 'next-tick' }, [[0, 'setDelay', false], 0, [0, 'setDelay', 1000]], [1000]],
    [300, { onDelayChange: 'next-tick' }, [0, [100, 'setDelay', false], [200, 'setDelay', 1000]], [400]],
    [100, {}, [0, [25, 'setDelay', false], [500, 'setDelay', 100]], [575]],
    [100, {}, [0, [25, 'setDelay', false], [50, 'flush']], [50]],
    [100, {}, [0, [25, 'setDelay', null], [50, 'setDelay', 100], 500], [600]],
    [null, { leading: true }, [0, [50, 'flush'], [60, 'setDelay', 100]], []],
    [Infinity, {}, [0, [5000, 'flush']], [5000]],
    ['100', {}, [0], [100]],
    [-5, {}, [10], [10]],
    [100, { tolerance: 250 }, [0], [250]],
  ])('with a delay of %s and %j, %j runs at %j', (delay, options, steps, times) => {
    expect(timesOf(play(wrap, delay, options, steps))).toEqual(times);
  });

  test.each([true, false])('holds a leading run back while paused (trailing: %s)', (trailing) => {
    const steps = [0, 10, [500, 'setDelay', 100]];
    expect(play(wrap, false, { leading: true, trailing }, steps)).toEqual([[500, 10]]);
  });

  test("with 'next-tick', a wait that a condition has kept from starting takes a new delay", () => {
    const callback = recorder();
    const busy = toggle(true);
    const paced = wrap(callback, 300, { onDelayChange: 'next-tick', pauseWhen: busy });
    paced();
    paced.setDelay(1000);
    busy.set(false);
    vi.runAllTimers();
    expect(callback.times).toEqual([1000]);
  });

  test('with no delay drops calls, and says once to give 0', () => {
    const steps = [0, 10, [50, 'flush'], [60, 'setDelay', 100]];
    const runs = [1, 2].flatMap(() => play(wrap, undefined, { leading: true }, steps));
    const warnings = console.warn.mock.calls.splice(0).flat();
    expect([runs, warnings]).toEqual([[], [expect.stringMatching(/delay is undefined.*Give 0/)]]);
  });

  test.each([
    ['has loaded by the first call', undefined, [[50, 'setDelay', 100], 60], [160]],
    ['is taken away', 100, [[50, 'setDelay', undefined], 60], []],
  ])('does not warn of a delay that %s', (_, delay, steps, times) => {
    expect(timesOf(play(wrap, delay, {}, steps))).toEqual(times);
    expect(console.warn).not.toHaveBeenCalled();
  });

  test('waits out a condition, and listens to it only during a burst', () => {
    const callback = recorder();
    const busy = toggle();
    const paced = wrap(callback, 100, { pauseWhen: busy });
    expect(busy.listeners.size).toBe(0);
    paced();
    vi.advanceTimersByTime(40);
    busy.set(true);
    expect([paced.pending(), vi.getTimerCount()]).toEqual([true, 0]);
    vi.advanceTimersByTime(1000);
    busy.set(false);
    vi.advanceTimersByTime(1000);
    expect([callback.times, busy.listeners.size]).toEqual([[1100], 0]);
  });

  test('drops the pending call and all later ones when its signal aborts', () => {
    const controller = new AbortController();
    const paced = wrap(fail, 100, { signal: controller.signal });
    paced();
    controller.abort();
    expect(paced.pending()).toBe(false);
    paced();
    expect([paced.pending(), vi.getTimerCount()]).toEqual([false, 0]);
  });

  test('belongs to its group during a burst', () => {
    const callback = recorder();
    const group = timerGroup();
    const paced = wrap(callback, 100, { group });
    expect(group.list()).toEqual([]);
    paced();
    const [member] = group.list();
    const statuses = [];
    member.subscribe(() => statuses.push(member.status));
    group.pauseAll();
    vi.advanceTimersByTime(500);
    group.resumeAll();
    vi.advanceTimersByTime(500);
    expect([callback.times, group.list()]).toEqual([[600], []]);
    expect(statuses).toEqual(['paused', 'running', 'stopped']);
  });

  test('runs on the clock that it is given', () => {
    const clock = manualClock();
    const callback = vi.fn();
    wrap(callback, 100, { clock })();
    expect([clock.pending(), vi.getTimerCount()]).toEqual([[100], 0]);
    clock.advance(100);
    expect(callback).toHaveBeenCalledOnce();
  });

  test('goes on after its callback throws', () => {
    const onError = vi.fn();
    const [handled, unhandled] = [wrap(fail, 100, { onError }), wrap(fail, 100)];
    for (const error of ['first', 'second']) {
      handled(error);
      unhandled(new Error(error));
      expect(() => vi.advanceTimersByTime(100)).toThrow(error);
    }
    expect(onError.mock.calls).toEqual([['first'], ['second']]);
  });

  test('throws no error of its callback at whoever calls or flushes', () => {
    const paced = wrap(fail, 100, { leading: true });
    paced(new Error('leading'));
    expect(() => vi.advanceTimersByTime(0)).toThrow('leading');
    paced(new Error('flushed'));
    paced.flush();
    expect(() => vi.advanceTimersByTime(0)).toThrow('flushed');
  });

  test("takes no notice of the device's clock", () => {
    const callback = recorder();
    const paced = wrap(callback, 100, { maxWait: 200 });
    paced();
    shiftWallTime(60_000);
    paced();
    vi.advanceTimersByTime(1000);
    expect(callback.times).toEqual([100]);
  });

  test('keeps a call that its callback makes for later, even if that flushes', () => {
    const callback = recorder((again) => {
      if (again) paced(false);
      paced.flush();
    });
    const paced = wrap(callback, 100);
    paced(true);
    vi.advanceTimersByTime(1000);
    expect(callback.times).toEqual([100, 200]);
  });

  describe('when the page is', () => {
    const EXITS = [
      ['hidden', () => setPageHidden(true)],
      ['left', leavePage],
      ['frozen', () => document.dispatchEvent(new Event('freeze'))],
    ];

    test.each(EXITS)('%s, flushOnExit makes the pending call, once', (_, exit) => {
      const save = vi.fn();
      const paced = wrap(save, 100, { flushOnExit: true });
      paced('d');
      paced('draft');
      exit();
      expect(save.mock.calls).toEqual([['draft']]);
      leavePage();
      vi.advanceTimersByTime(1000);
      expect(save).toHaveBeenCalledOnce();
      paced('later');
      leavePage();
      expect(save).toHaveBeenLastCalledWith('later');
    });

    test.each(EXITS)('%s, a call without flushOnExit waits on', (_, exit) => {
      const paced = wrap(noop, 100);
      paced();
      exit();
      expect(paced.pending()).toBe(true);
    });

    test('shown, flushOnExit does nothing', () => {
      const paced = wrap(noop, 100, { flushOnExit: true });
      setPageHidden(true);
      paced();
      setPageHidden(false);
      expect(paced.pending()).toBe(true);
    });
  });

  test('flushOnExit listens to the page only while a call is pending', () => {
    const log = [];
    // That one is the scheduler's.
    const note = (sign) => (type) => type === 'pageshow' || log.push(sign + type);
    for (const target of [globalThis, document]) {
      vi.spyOn(target, 'addEventListener').mockImplementation(note('+'));
      vi.spyOn(target, 'removeEventListener').mockImplementation(note('-'));
    }
    const paced = wrap(noop, 100, { flushOnExit: true });
    expect(log).toEqual([]);
    paced();
    paced();
    expect(log.splice(0)).toEqual(['+visibilitychange', '+pagehide', '+freeze']);
    vi.advanceTimersByTime(100);
    expect(log).toEqual(['-visibilitychange', '-pagehide', '-freeze']);
  });

  test.each([
    [['save', 100], 'callback: "save"'],
    [[noop, 'soon'], 'delay: "soon"'],
    [[noop, NaN], 'delay: NaN'],
    [[noop, 100, { leading: 'yes' }], 'leading: "yes"'],
    [[noop, 100, { trailing: 0 }], 'trailing: 0'],
    [[noop, 100, { flushOnExit: 1 }], 'flushOnExit: 1'],
    [[noop, 100, { tolerance: -1 }], 'tolerance: -1'],
  ])('refuses an invalid $1', (args, message) => {
    expect(() => kind(...args)).toThrow(new TypeError(`tickover: invalid ${message}`));
  });
});
