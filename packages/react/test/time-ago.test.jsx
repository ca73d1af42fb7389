import { render, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { useTimeAgo } from 'tickover/react';
import { expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { shiftWallTime } from '../../../test/support/tools.js';

const HOUR = 3_600_000;

test.each([
  ['words', undefined, () => undefined, 'vor 3 Stunden'],
  ['words', 'a while ago', () => undefined, 'vor 3 Stunden'],
  [
    'a date',
    undefined,
    (locale, timeZone) =>
      ({ date }) =>
        date.toLocaleDateString(locale, { timeZone }),
    '1.1.1970',
  ],
])(
  '%s with a serverValue of %s hydrate in another zone and locale',
  (_, serverValue, formatIn, text) => {
    function Label({ locale, zone }) {
      return <time>{useTimeAgo(0, { locale, serverValue, format: formatIn(locale, zone) })}</time>;
    }
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Label locale="en" zone="America/Los_Angeles" />);
    const element = container.firstChild;
    expect([element.textContent, vi.getTimerCount()]).toEqual([serverValue ?? '', 0]);

    shiftWallTime(3 * HOUR);
    const onRecoverableError = vi.fn();
    const options = { container, hydrate: true, onRecoverableError, wrapper: StrictMode };
    render(<Label locale="de" zone="Europe/Berlin" />, options);
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(container.firstChild).toBe(element);
    expect(element.textContent).toBe(text);
  },
);

test('each render has the text for its own options', () => {
  const shown = [];
  const useLabel = (options) => shown.push(useTimeAgo(-HOUR, { locale: 'en', ...options }));
  const { rerender } = renderHook(useLabel);
  rerender({ locale: 'de' });
  rerender({ style: 'narrow' });
  rerender({ smallestUnit: 'day' });
  rerender({ format: () => 'first' });
  rerender({ format: ({ value }) => `second ${value}` });
  advance(HOUR);
  rerender();
  expect(shown).toEqual([
    '1 hour ago',
    'vor 1 Stunde',
    '1h ago',
    'now',
    'first',
    'second -1',
    'second -2',
    '2 hours ago',
  ]);
});

test('inline arguments touch no timer, and a date that is always now causes no further render', () => {
  const useLabel = vi.fn((date) =>
    useTimeAgo(date(), { locale: ['en'], format: ({ unit }) => unit }),
  );
  const { rerender } = renderHook(useLabel, { initialProps: () => new Date(0) });
  advance(10);
  const arm = vi.spyOn(globalThis, 'setTimeout');
  rerender(() => new Date(0));
  expect(arm).not.toHaveBeenCalled();
  rerender(() => new Date(shiftWallTime(1) && Date.now()));
  expect(useLabel).toHaveBeenCalledTimes(3);
});
