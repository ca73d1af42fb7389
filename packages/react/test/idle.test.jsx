import { renderHook } from '@testing-library/react';
import { useIdle } from 'tickover/react';
import { expect, test, vi } from 'vitest';
import { fakeChannels } from '../../../test/hosts/browser.js';
import { advance, advanceTo } from '../../../test/support/time.js';
import { recorder } from '../../../test/support/tools.js';

const watch = (initialProps) => renderHook((options) => useIdle(10_000, options), { initialProps });

test('another warning shows in the render that brings it, and calls the newest callback once', () => {
  const shown = [];
  function useUser(options) {
    const { state, remaining } = useIdle(10_000, options);
    shown.push(`${state} ${remaining}`);
  }
  const [old, onWarn, onActive] = [vi.fn(), vi.fn(), vi.fn()];
  const { rerender } = renderHook(useUser, { initialProps: { warnBefore: 1000, onWarn: old } });
  advance(6000);
  rerender({ warnBefore: 5000, onWarn });
  rerender({ warnBefore: 2000, onWarn, onActive });
  expect(shown).toEqual(['active 1000', 'warning 4000', 'active 2000']);
  expect([old, onWarn, onActive].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 1]);
});

test('an inline list of events is listened to once, and another list replaces it', () => {
  const onIdle = recorder();
  const { rerender } = watch({ events: ['a'], onIdle });
  const added = vi.spyOn(window, 'addEventListener');
  rerender({ events: ['a'], onIdle });
  expect(added.mock.calls.filter(([type]) => type === 'a')).toEqual([]);
  rerender({ events: ['b'], onIdle });
  for (const type of ['b', 'a']) {
    advance(1000);
    window.dispatchEvent(new Event(type));
  }
  advanceTo(60_000);
  expect(onIdle.times).toEqual([11_000]);
});

test('another channel replaces the first', () => {
  const { open } = fakeChannels();
  watch({ channel: 'first' }).rerender({ channel: 'second' });
  expect([...open].map(({ name }) => name)).toEqual(['tickover:second']);
});
