import { render, renderHook } from '@testing-library/react';
import * as React from 'react';
import * as hooks from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';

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
