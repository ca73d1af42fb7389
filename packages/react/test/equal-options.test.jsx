import { act, renderHook } from '@testing-library/react';
import { useCountdown, useTimeout } from 'tickover/react';
import { expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { noop, toggle } from '../../../test/support/tools.js';

test.each([
  ['useTimeout', (options) => useTimeout(noop, 1000, options)],
  ['useCountdown', (options) => useCountdown(1000, options)],
])('%s calls the newest handler, also of options that it has had before', (_, useIt) => {
  const [first, second] = [{ onFinish: vi.fn() }, { onFinish: vi.fn() }];
  const { rerender } = renderHook(useIt, { initialProps: first });
  [second, first].forEach((options) => rerender(options));
  advance(1000);
  expect([first, second].map(({ onFinish }) => onFinish.mock.calls.length)).toEqual([1, 0]);
});

test('what setOptions gave lasts while the object of options stays the same', () => {
  const options = { label: 'given' };
  const { result, rerender } = renderHook((props) => useTimeout(noop, 1000, props), {
    initialProps: { ...options },
  });
  rerender(options);
  act(() => result.current.setOptions({ label: 'own' }));
  rerender(options);
  expect(result.current.label).toBe('own');
});

test('inline options that are equal do not have the timer ask its conditions again', () => {
  const busy = toggle();
  const { rerender } = renderHook(() =>
    useTimeout(noop, 1000, { pauseWhen: [busy], onFinish: () => {} }),
  );
  const get = vi.spyOn(busy, 'get');
  rerender();
  expect(get).not.toHaveBeenCalled();
});

test.each([
  ['is added', {}, { pauseWhen: true }, 'paused'],
  ['is left out', { pauseWhen: [true] }, {}, 'running'],
  ['is a list that grows', { pauseWhen: [false] }, { pauseWhen: [false, true] }, 'paused'],
  ['is a list that shrinks', { pauseWhen: [false, true] }, { pauseWhen: [false] }, 'running'],
  ['becomes a list', { pauseWhen: undefined }, { pauseWhen: [true] }, 'paused'],
])('an option that %s is a change', (_, before, after, status) => {
  const { result, rerender } = renderHook((options) => useTimeout(noop, 1000, options), {
    initialProps: before,
  });
  rerender(after);
  expect(result.current.status).toBe(status);
});
