import { act, render } from '@testing-library/react';
import { Fragment, StrictMode, Suspense, useLayoutEffect } from 'react';
import { interval, timeout } from 'tickover';
import { useCountdown, useTimerGroup } from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { noop, recorder } from '../../../test/support/tools.js';
import { CONTROLLED } from './controlled-hooks.js';

const never = new Promise(noop);

describe.each([
  ['without', Fragment],
  ['with', StrictMode],
])('%s StrictMode, behind a Suspense fallback,', (_, wrapper) => {
  /** Mounts a hook beside a sibling that can suspend. */
  function mount(useIt) {
    const result = {};
    function User() {
      const current = useIt();
      useLayoutEffect(() => void (result.current = current));
    }
    function Sibling({ suspends }) {
      if (suspends) throw never;
    }
    const user = <User />;
    const app = (suspends) => (
      <Suspense fallback="loading">
        {user}
        <Sibling suspends={suspends} />
      </Suspense>
    );
    const { rerender, container } = render(app(false), { wrapper });
    return {
      result,
      async suspend(suspends) {
        await act(async () => rerender(app(suspends)));
        expect(container.textContent).toBe(suspends ? 'loading' : '');
      },
      remove: () => act(async () => rerender(null)),
    };
  }

  test('a group goes on, and ends when it is removed there', async () => {
    const { result, suspend, remove } = mount(useTimerGroup);
    const group = result.current;
    const callback = recorder();
    const timer = interval(callback, 100, { group });
    await suspend(true);
    await waitUntil(150);
    await remove();
    const late = timeout(callback, 100, { group });
    expect([timer.status, late.status, group.list()]).toEqual(['stopped', 'stopped', []]);
    expect([callback.times, vi.getTimerCount()]).toEqual([[100], 0]);
  });

  test('a group that is shown again has not ended', async () => {
    const { result, suspend } = mount(useTimerGroup);
    const timer = interval(noop, 100, { group: result.current });
    await suspend(true);
    await suspend(false);
    await waitUntil(200);
    expect([timer.status, timer.count]).toEqual(['running', 2]);
  });

  test.each(CONTROLLED)('%s leaves no timer when it is removed', async (_, useIt) => {
    const { suspend, remove } = mount(useIt);
    await suspend(true);
    await remove();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a countdown goes on, and is right when it is shown again', async () => {
    const { result, suspend } = mount(() => useCountdown(5000));
    await suspend(true);
    advance(2000);
    await suspend(false);
    expect(result.current).toMatchObject({ status: 'running', remaining: 3000 });
  });
});
