import { render, renderHook } from '@testing-library/react';
import { Fragment, StrictMode } from 'react';
import * as hooks from 'tickover/react';
import { expect, onTestFinished, test } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { takeLogs } from '../../../test/support/tools.js';

/** React 18 also raises an error as an event, which jsdom would print. */
function expectToThrow(action, message) {
  const silence = (event) => event.preventDefault();
  addEventListener('error', silence);
  onTestFinished(() => removeEventListener('error', silence));
  expect(action).toThrow(message);
  takeLogs();
}

test.each([
  ['step', () => hooks.useNow('week'), '"week"', Fragment],
  ['step, under StrictMode,', () => hooks.useNow(0), 'every: 0', StrictMode],
])(
  'useNow logs an invalid %s once, and stands still through renders',
  (_, useIt, named, wrapper) => {
    advance(500);
    const { result, rerender } = renderHook(useIt, { wrapper });
    advance(5000);
    rerender();
    expect([result.current, takeLogs()]).toEqual([500, [expect.stringContaining(named)]]);
  },
);

test('useNow logs an invalid quietWhen, and ticks all the same', () => {
  const { result } = renderHook(() => hooks.useNow(1000, { quietWhen: 'yes' }));
  advance(2000);
  expect([result.current, takeLogs()]).toEqual([2000, [expect.stringMatching(/quietWhen.*yes/)]]);
});

test('useTimeAgo logs an invalid object that takes the place of no date', () => {
  const { result, rerender } = renderHook((date) => hooks.useTimeAgo(date));
  rerender(new Date(NaN));
  expect([result.current, takeLogs()]).toEqual([undefined, [expect.stringContaining('Invalid')]]);
});

test.each([
  ['useTimerProgress', () => void hooks.useTimerProgress(undefined)],
  ['useTimerAnimation', () => <p ref={hooks.useTimerAnimation(undefined, {})} />],
])('%s says that its timer is missing', (_, Component) => {
  expectToThrow(() => render(<Component />), 'invalid timer: undefined');
});

test('a callback that is not a function is named', () => {
  expectToThrow(() => renderHook(() => hooks.useTimeout('go()', 1)), 'invalid callback: "go()"');
});

test('usePolled names a function that is none', () => {
  expectToThrow(() => renderHook(() => hooks.usePolled('width', 100)), '"width"');
});
