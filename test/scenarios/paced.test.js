import { act, actAsync, component, name } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { advance, advanceTo, waitUntil } from '../support/time.js';
import { noop, recorder, setPageHidden, takeLogs } from '../support/tools.js';

const leavePage = () => act(() => window.dispatchEvent(new Event('pagehide')));

const takeWarnings = () => console.warn.mock.calls.splice(0).flat();
const NO_DELAY = expect.stringMatching(/delay is undefined.*Give 0/);

describe.runIf(component).each(['DebouncedCallback', 'ThrottledCallback'])('a %s', (kind) => {
  /** Without a leading edge, a lone call waits alike in both. */
  function paced(callback, options, view = noop, props = { delay: 100 }) {
    const setUp = (use, live) =>
      use[kind]((...args) => callback(...args), live('delay'), {
        leading: false,
        pauseWhen: [live('busy')],
        ...options,
      });
    return component(setUp, props, view);
  }

  test('is the same function for life, whose schedule no render moves', () => {
    const callback = recorder();
    const made = paced(callback);
    const first = made.result;
    act(first);
    for (let step = 0; step < 30; step++) {
      advance(10);
      made.set({ step });
    }
    expect(made.result).toBe(first);
    expect(callback.times).toEqual([100]);
  });

  test('renders nothing, though pending() is reactive in Solid', () => {
    const made = paced(noop, {}, (it) => it.pending());
    act(made.result);
    act(made.result);
    advance(100);
    expect(made.take()).toEqual(name === 'solid' ? [false, true, false] : [false]);
  });

  test('is not pending from the very render that switches it off', () => {
    const made = paced(noop, {}, (it) => it.pending());
    act(made.result);
    made.take();
    made.set({ delay: null });
    expect([made.take(), vi.getTimerCount()]).toEqual([[false], 0]);
  });

  test.each([
    [{ delay: 200 }, {}, 175],
    [{ delay: false }, { delay: 100 }, 175],
    [{ busy: true }, { busy: false }, 175],
  ])('with %j at 25 ms and %j at 100, runs at %i', (first, second, time) => {
    const callback = recorder();
    const made = paced(callback);
    act(made.result);
    advanceTo(25);
    made.set(first);
    advanceTo(100);
    made.set(second);
    advanceTo(1000);
    expect(callback.times).toEqual([time]);
  });

  test.each([
    [0, []],
    [2, [NO_DELAY]],
  ])('called %i times while its delay is undefined, warns of what it drops', (calls, warnings) => {
    const callback = recorder();
    const made = paced(callback, {}, noop, { delay: undefined });
    for (let call = 0; call < calls; call++) act(made.result);
    advance(1000);
    made.set({ delay: 100 });
    advance(1000);
    act(made.result);
    advance(1000);
    expect([callback.times, takeWarnings()]).toEqual([[2100], warnings]);
  });

  test('names an invalid delay once, and holds the call until it is valid', () => {
    const callback = recorder();
    const made = paced(callback);
    made.set({ delay: NaN });
    act(made.result);
    made.set({ again: true });
    advance(1000);
    made.set({ delay: 100 });
    advance(1000);
    expect([takeLogs(), callback.times]).toEqual([
      ['TypeError: tickover: invalid delay: NaN'],
      [1100],
    ]);
  });

  test.each([
    ['removing the component', (made) => made.unmount()],
    ['closing the tab', () => [act(() => setPageHidden(true)), leavePage()]],
    ['both', (made) => [leavePage(), made.unmount()]],
  ])('with flushOnExit, typing and then %s saves once', async (_, exit) => {
    const save = vi.fn();
    const made = paced(save, { flushOnExit: true });
    act(() => ['d', 'dr', 'draft'].forEach((text) => made.result(text)));
    await waitUntil(50);
    expect(save).not.toHaveBeenCalled();
    await actAsync(() => exit(made));
    expect(save.mock.calls).toEqual([['draft']]);
    await waitUntil(1000);
    leavePage();
    expect([save.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
  });

  test('with flushOnExit, saves a call that is paused, and nothing if none is pending', async () => {
    const save = vi.fn();
    const [typedIn, untouched] = [1, 2].map(() => paced(save, { flushOnExit: true }));
    typedIn.set({ busy: true });
    act(() => typedIn.result('draft'));
    typedIn.unmount();
    untouched.unmount();
    await waitUntil(1000);
    expect(save.mock.calls).toEqual([['draft']]);
  });

  test.each([
    [{}, 0],
    [{ leading: true }, 1],
    [{ flushOnExit: true }, 1],
  ])('with %j, runs %i times, and never once its component is gone', async (options, count) => {
    const callback = vi.fn();
    const made = paced(callback, options);
    const call = made.result;
    act(call);
    made.unmount();
    expect([call.pending(), vi.getTimerCount()]).toEqual([false, 0]);
    await waitUntil(10);
    act(call);
    leavePage();
    act(call.flush);
    await waitUntil(1000);
    expect([callback.mock.calls.length, call.pending()]).toEqual([count, false]);
  });
});

describe.runIf(component)('a paced value', () => {
  const KINDS = ['DebouncedValue', 'ThrottledValue'];
  const sameId = (a, b) => a.id === b.id;

  function paced(kind, value, options, props = { delay: 100 }) {
    const setUp = (use, live) => use[kind](live('value'), live('delay'), { ...options });
    return component(setUp, { value, ...props });
  }

  /** Sets props, and returns what was shown besides the render that React needs for them. */
  function change(made, props) {
    made.set(props);
    return made.take().slice(name === 'react' ? 1 : 0);
  }

  test.each([
    ['DebouncedValue', {}, { 580: 480 }],
    ['DebouncedValue', { leading: true }, { 0: 0, 580: 480 }],
    ['DebouncedValue', { maxWait: 250 }, { 250: 240, 500: 480 }],
    ['ThrottledValue', {}, { 0: 0, 100: 60, 200: 180, 300: 240, 400: 360, 500: 480 }],
  ])('as a %s with %j, changed each 60 ms, updates as %j', (kind, options, expected) => {
    const made = paced(kind, 'first', options);
    const updates = [];
    expect([made.take(), vi.getTimerCount()]).toEqual([['first'], 0]);
    for (let time = 0; time < 1000; time += 10) {
      advanceTo(time);
      const shown = made.take();
      if (time <= 480 && time % 60 === 0) shown.push(...change(made, { value: time }));
      updates.push(...shown.map((value) => [String(time), value]));
    }
    expect(updates).toEqual(Object.entries(expected));
  });

  describe.each(KINDS)('as a %s', (kind) => {
    function settled(value, options) {
      const made = paced(kind, value, { leading: false, ...options });
      made.take();
      return made;
    }

    test('updates once, with leading', () => {
      const made = settled('a', { leading: true });
      expect(change(made, { value: 'b' })).toEqual(['b']);
      advance(1000);
      expect(made.take()).toEqual([]);
    });

    test('shows nothing of a change that is undone in time', () => {
      const made = settled('a');
      expect([...change(made, { value: 'b' }), ...change(made, { value: 'a' })]).toEqual([]);
      advance(1000);
      expect(made.take()).toEqual([]);
    });

    test('settles on an inline object, given equals', () => {
      const made = settled({ id: 1 }, { equals: sameId });
      change(made, { value: { id: 1 } });
      expect(vi.getTimerCount()).toBe(0);
      for (const time of [0, 50, 99]) {
        advanceTo(time);
        change(made, { value: { id: 2 } });
      }
      advanceTo(100);
      expect(made.take()).toEqual([{ id: 2 }]);
      for (const id of [3, 2]) change(made, { value: { id } });
      advance(1000);
      expect([made.take(), vi.getTimerCount()]).toEqual([[], 0]);
    });

    test.each([[undefined], [NaN], [() => 'called']])('can start as, and become, %o', (value) => {
      const made = paced(kind, value, { leading: false });
      expect([made.take(), vi.getTimerCount()]).toEqual([[value], 0]);
      for (const next of ['other', value]) {
        change(made, { value: next });
        advance(1000);
        expect(made.take()).toEqual([next]);
      }
    });

    test.each([
      [null, 100],
      [false, 60],
    ])('stands still while its delay is %s, and follows %i ms after', (delay, wait) => {
      const made = settled('a');
      change(made, { value: 'b' });
      advance(40);
      change(made, { delay });
      advance(1000);
      expect([...made.take(), ...change(made, { delay: 100 })]).toEqual([]);
      advance(wait - 1);
      expect(made.take()).toEqual([]);
      advance(1);
      expect(made.take()).toEqual(['b']);
    });

    test.each([null, false])(
      'holds back a leading change that comes with a delay of %s',
      (delay) => {
        const made = settled('a', { leading: true });
        expect(change(made, { value: 'b', delay })).toEqual([]);
        expect(change(made, { delay: 100 })).toEqual(['b']);
      },
    );

    test('whose delay is undefined stands still, says once to give 0, and follows a delay', () => {
      const made = paced(kind, 'a', { leading: false }, { delay: undefined });
      advance(1000);
      expect([made.take(), takeWarnings()]).toEqual([['a'], []]);
      for (const value of ['b', 'c']) change(made, { value });
      advance(1000);
      expect([made.take(), takeWarnings()]).toEqual([[], [NO_DELAY]]);
      change(made, { delay: 100 });
      advance(100);
      expect(made.take()).toEqual(['c']);
    });

    test('does not warn of a change that loads along with its delay', () => {
      const made = paced(kind, 'a', { leading: false }, { delay: undefined });
      made.take();
      change(made, { value: 'b', delay: 100 });
      advance(100);
      expect([made.take(), takeWarnings()]).toEqual([['b'], []]);
    });

    test('leaves no timer behind', () => {
      const made = settled('a');
      change(made, { value: 'b' });
      expect(vi.getTimerCount()).toBe(1);
      made.unmount();
      expect(vi.getTimerCount()).toBe(0);
    });

    test('names an equals that is no function', () => {
      const message = 'tickover: invalid equals: false';
      const create = () => settled('a', { equals: false });
      if (name === 'solid') return expect(create).toThrow(message);
      change(create(), { value: 'b' });
      expect(takeLogs()).toEqual([`TypeError: ${message}`]);
    });
  });
});
