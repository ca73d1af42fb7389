import { act, render, renderHook } from '@testing-library/react';
import * as React from 'react';
import { debounce, throttle } from 'tickover';
import * as hooks from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { noop, toggle } from '../../../test/support/tools.js';
import { record } from './recording.jsx';

const { Activity, StrictMode, Suspense, useEffect, useLayoutEffect, useState } = React;
const strict = { wrapper: StrictMode };

describe.each(['useDebouncedCallback', 'useThrottledCallback'])('%s', (name) => {
  const usePaced = (callback, options) =>
    hooks[name](callback, 100, { leading: false, ...options });

  /** Types a draft on mount, which StrictMode's rehearsal then finds pending. */
  function Editor({ save }) {
    const saveSoon = usePaced(save, { flushOnExit: true });
    useEffect(() => saveSoon('draft'), [saveSoon]);
    return null;
  }

  test('hands a pending call to the newest callback', () => {
    const [first, second] = [vi.fn(), vi.fn()];
    const { result, rerender } = renderHook(usePaced, { initialProps: first, ...strict });
    result.current('a');
    rerender(second);
    advance(100);
    expect([first.mock.calls, second.mock.calls]).toEqual([[], [['a']]]);
  });

  test('with flushOnExit under StrictMode saves on removal, and not on mount', async () => {
    const save = vi.fn();
    const { unmount } = render(<Editor save={save} />, strict);
    await waitUntil(50);
    expect(save).not.toHaveBeenCalled();
    unmount();
    await waitUntil(1000);
    expect(save.mock.calls).toEqual([['draft']]);
  });

  test("with flushOnExit can set its parent's state as it goes", async () => {
    function Page({ open }) {
      const [saved, setSaved] = useState('nothing');
      return open ? <Editor save={setSaved} /> : saved;
    }
    const { container, rerender } = render(<Page open />, strict);
    rerender(<Page />);
    await waitUntil(1);
    expect(container.textContent).toBe('draft');
  });

  test('with flushOnExit saves when it is removed behind a Suspense fallback', async () => {
    const save = vi.fn();
    const never = new Promise(noop);
    function Loading() {
      throw never;
    }
    const app = (more) => (
      <Suspense>
        <Editor save={save} />
        {more}
      </Suspense>
    );
    const { rerender, unmount } = render(app(), strict);
    rerender(app(<Loading />));
    await waitUntil(10);
    expect(save).not.toHaveBeenCalled();
    unmount();
    await waitUntil(20);
    expect(save.mock.calls).toEqual([['draft']]);
  });

  test.runIf(Activity).each([
    ['removed', ({ unmount }) => unmount()],
    ['left with the page', () => window.dispatchEvent(new Event('pagehide'))],
  ])('with flushOnExit in a hidden Activity waits, and saves when %s', async (_, exit) => {
    const save = vi.fn();
    const app = (mode) => (
      <Activity mode={mode}>
        <Editor save={save} />
      </Activity>
    );
    const page = render(app('visible'), strict);
    page.rerender(app('hidden'));
    await waitUntil(1000);
    expect(save).not.toHaveBeenCalled();
    exit(page);
    await waitUntil(1001);
    expect(save.mock.calls).toEqual([['draft']]);
  });

  describe.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])('in the cleanup of %s', (_, useAnyEffect) => {
    test('flushes to the callback of the render that is cleaned up', async () => {
      const saved = [];
      function useNote(id) {
        const save = usePaced((text) => saved.push([id, text]));
        useAnyEffect(() => () => save.flush(), [id, save]);
        return save;
      }
      const { result, rerender, unmount } = renderHook(useNote, { initialProps: 1, ...strict });
      result.current('one');
      rerender(2);
      result.current('two');
      result.current.flush();
      result.current('last');
      unmount();
      await waitUntil(1000);
      expect(saved).toEqual([
        [1, 'one'],
        [2, 'two'],
        [2, 'last'],
      ]);
    });

    test('can make a last call, which flushOnExit saves', async () => {
      const save = vi.fn();
      const { unmount } = renderHook(() => {
        const saveSoon = usePaced(save, { flushOnExit: true });
        useAnyEffect(() => () => saveSoon('goodbye'), [saveSoon]);
      });
      unmount();
      await waitUntil(1000);
      expect([save.mock.calls, vi.getTimerCount()]).toEqual([[['goodbye']], 0]);
    });
  });

  test("has run a leading call from a child's passive effect when that call returns", () => {
    const events = [];
    function Child({ report }) {
      useEffect(() => {
        report('run');
        events.push('returned');
      }, [report]);
    }
    const note = (event) => events.push(event);
    const Parent = () => <Child report={usePaced(note, { leading: true })} />;
    render(<Parent />);
    expect(events).toEqual(['run', 'returned']);
  });

  test("runs a leading call from a child's first effect", () => {
    const callback = vi.fn();
    function Child({ report }) {
      useLayoutEffect(() => report('size'), [report]);
      return null;
    }
    const Parent = () => <Child report={usePaced(callback, { leading: true })} />;
    render(<Parent />);
    expect(callback.mock.calls).toEqual([['size']]);
  });
});

describe.each([
  ['useThrottledCallback', throttle, {}, ['a at 0', 'c at 100']],
  ['useThrottledCallback', throttle, { trailing: false }, ['a at 0']],
  ['useThrottledCallback', throttle, { leading: false }, ['c at 100']],
  ['useDebouncedCallback', debounce, { leading: true }, ['a at 0', 'c at 100']],
  ['useDebouncedCallback', debounce, { leading: true, trailing: false }, ['a at 0']],
])("a child's calls of its parent's %s", (name, inCore, options, expected) => {
  const callThrice = (paced) => ['a', 'b', 'c'].forEach((letter) => paced(letter));

  function page(useAnyEffect, run = callThrice, more) {
    const calls = [];
    const note = (letter) => calls.push(`${letter} at ${performance.now()}`);
    function Child({ paced }) {
      useAnyEffect(() => void run(paced), [paced]);
    }
    const Parent = () => <Child paced={hooks[name](note, 100, { ...options, ...more })} />;
    return { calls, note, parent: <Parent /> };
  }

  test(`with ${JSON.stringify(options)} run in core as ${expected}`, () => {
    const { calls, note } = page();
    callThrice(inCore(note, 100, options));
    advance(1000);
    expect(calls).toEqual(expected);
  });

  describe.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])(`with ${JSON.stringify(options)}, from %s,`, (_, useAnyEffect) => {
    test.each([{}, strict])('run as in core on mount, with %o', (wrapping) => {
      const { calls, parent } = page(useAnyEffect);
      render(parent, wrapping);
      advance(1000);
      expect(calls).toEqual(expected);
    });

    test('run as in core when it flushes', () => {
      const { calls, parent } = page(useAnyEffect, (paced) => [callThrice(paced), paced.flush()]);
      render(parent);
      advance(1000);
      expect(calls).toEqual(expected.map((call) => call.replace('100', '0')));
    });

    test.runIf(Activity)('run as in core when an Activity is shown again', () => {
      const { calls, parent } = page(useAnyEffect);
      const app = (mode) => <Activity mode={mode}>{parent}</Activity>;
      const { rerender } = render(app('visible'));
      advance(1000);
      rerender(app('hidden'));
      calls.length = 0;
      rerender(app('visible'));
      advance(1000);
      expect(calls).toEqual(expected.map((call) => call.replace(/\d+/, (ms) => 1000 + +ms)));
    });

    test('come to the last alone, if it is paused', () => {
      const busy = toggle(true);
      const { calls, parent } = page(useAnyEffect, callThrice, { pauseWhen: busy });
      render(parent);
      busy.set(false);
      advance(1000);
      expect(calls.map(([letter]) => letter)).toEqual(['c']);
    });
  });
});

test.runIf(Activity)('calls while it is hidden come to the last alone, as in a pause', async () => {
  const callback = vi.fn();
  const { result, show } = record(() => hooks.useThrottledCallback(callback, 100));
  show(false);
  result.current('a');
  result.current('b');
  await waitUntil(1000);
  show(true);
  advance(1000);
  expect(callback.mock.calls).toEqual([['b']]);
});

describe.each([
  ['useDebouncedCallback', debounce],
  ['useThrottledCallback', throttle],
])('useTimerState of %s', (name, inCore) => {
  function usePending(delay, options = { leading: false }) {
    const paced = hooks[name](noop, delay, options);
    return { paced, state: hooks.useTimerState(paced) };
  }
  const view = ({ state }) => state.pending;

  test.each([
    ['its wait ends', () => advance(100)],
    ['flush()', ({ result }) => act(result.current.paced.flush)],
    ['cancel()', ({ result }) => act(result.current.paced.cancel)],
    ['the render that switches it off', ({ rerender }) => rerender(null)],
  ])('is pending from a call until %s', (_, end) => {
    const recording = record(usePending, 100, { view });
    expect([recording.result.current.state, recording.take()]).toEqual([
      { pending: false },
      [false],
    ]);
    act(recording.result.current.paced);
    expect(recording.take()).toEqual([true]);
    end(recording);
    expect(recording.take()).toEqual([false]);
  });

  test('renders for neither a leading run nor a call that is one of several', () => {
    const { result, take } = record(() => usePending(100, { leading: true }), {}, { view });
    take();
    const rendered = [1, 2, 3].map(() => (act(result.current.paced), take()));
    expect(rendered).toEqual([[], [true], []]);
  });

  test('follows a function from core, and a copy of one', () => {
    const paced = inCore(noop, 100, { leading: false });
    const { take } = record(() => [paced, { ...paced }].map(hooks.useTimerState));
    act(paced);
    advance(100);
    expect(take()).toEqual([false, true, false].map((pending) => [{ pending }, { pending }]));
  });
});

describe.each(['useDebouncedValue', 'useThrottledValue'])('%s', (name) => {
  test('settles on an object that each render makes anew, given an inline equals', () => {
    const renders = [];
    function useFilter(id) {
      const equals = (a, b) => a.id === b.id;
      renders.push(hooks[name]({ id }, 100, { equals }).id);
    }
    const { rerender } = renderHook(useFilter, { initialProps: 1 });
    rerender(2);
    for (let step = 0; step < 10; step++) advance(100);
    expect([renders, vi.getTimerCount()]).toEqual([[1, 1, 2], 0]);
  });

  test.runIf(Activity)('follows a change that came while it was hidden', async () => {
    const Value = ({ value }) => hooks[name](value, 100);
    const app = (mode, value) => (
      <Activity mode={mode}>
        <Value value={value} />
      </Activity>
    );
    const { container, rerender } = render(app('visible', 'a'), strict);
    rerender(app('hidden', 'b'));
    await waitUntil(1000);
    rerender(app('visible', 'b'));
    await waitUntil(1100);
    expect(container.textContent).toBe('b');
  });
});

test.each(['useDebouncedValue', 'useThrottledValue'])(
  '%s with flushOnExit lets go of the page when it is removed with a change pending',
  async (name) => {
    const removed = vi.spyOn(globalThis, 'removeEventListener');
    const usePaced = (value) => hooks[name](value, 100, { leading: false, flushOnExit: true });
    const { rerender, unmount } = renderHook(usePaced, { initialProps: 'a', ...strict });
    rerender('b');
    unmount();
    await waitUntil(1);
    expect(removed.mock.calls.map(([type]) => type)).toContain('pagehide');
  },
);
