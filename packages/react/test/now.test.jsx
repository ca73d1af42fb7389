import { act, render, renderHook } from '@testing-library/react';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useNow } from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { shiftWallTime, toggle } from '../../../test/support/tools.js';
import { nextPaint } from './recording.jsx';

const { Activity, Fragment, Profiler, StrictMode, memo, startTransition, useState } = React;

const Time = memo(({ every }) => <i>{useNow(every)}</i>);

describe.each([
  ['without', Fragment],
  ['with', StrictMode],
])('%s StrictMode, every commit shows one time', (_, wrapper) => {
  /** Notes the different times on the page after each commit. */
  function page(first) {
    const container = document.createElement('div');
    const commits = [];
    const note = () => {
      const visible = [...container.children].filter(({ style }) => style.display !== 'none');
      commits.push([...new Set(visible.map(({ textContent }) => textContent))].join(' and '));
    };
    let show;
    function Page() {
      const [children, setChildren] = useState(first);
      show = setChildren;
      return (
        <Profiler id="page" onRender={note}>
          {children}
        </Profiler>
      );
    }
    render(<Page />, { container, wrapper });
    return { show: (children) => show(children), times: () => [...new Set(commits)], commits };
  }
  const rows = (count) => Array.from({ length: count }, (_, key) => <Time key={key} />);

  test('though the clock moves while it renders', () => {
    const Slow = () => void shiftWallTime(3);
    const { times } = page([<Time key="a" />, <Slow key="slow" />, <Time key="b" />]);
    expect(times()).toEqual(['0']);
  });

  test('when a user mounts between ticks', () => {
    const { show, times } = page(rows(1));
    advance(1400);
    act(() => show(rows(2)));
    advance(600);
    expect(times()).toEqual(['0', '1000', '2000']);
  });

  test.each([
    ['in the same update as', (update) => update()],
    ['in an urgent update ahead of', flushSync],
    ['in a transition behind', startTransition],
  ])('when a user mounts %s a tick', (_, schedule) => {
    const { show, times } = page(rows(1));
    act(() => {
      vi.advanceTimersByTime(1000);
      schedule(() => show(rows(2)));
    });
    expect(times()).toEqual(['0', '1000']);
  });

  test("when a user changes to the others' step", () => {
    const { show, commits } = page([...rows(1), <Time key="fast" every={300} />]);
    advance(1500);
    commits.length = 0;
    act(() => show([...rows(1), <Time key="fast" every={1000} />]));
    expect(commits).toEqual(['1000']);
  });

  test.runIf(Activity)('when a hidden user is rendered as it is shown', () => {
    const app = (mode) => [
      ...rows(1),
      <Activity key="tab" mode={mode}>
        <Time mode={mode} />
      </Activity>,
    ];
    const { show, times } = page(app('visible'));
    act(() => show(app('hidden')));
    advance(5400);
    act(() => show(app('visible')));
    expect(times()).toEqual(['0', '5000']);
  });

  test('and 1,000 users cost one commit a tick', () => {
    const { commits } = page(rows(1000));
    commits.length = 0;
    advance(1000);
    advance(1000);
    expect([commits, vi.getTimerCount()]).toEqual([['1000', '2000'], 1]);
  });
});

// Rendered first, it cannot know that this render includes the tick.
test('a user that mounts above the others, along with a tick, agrees before the paint', async () => {
  const container = document.createElement('div');
  const root = createRoot(container);
  act(() => root.render([<Time key="old" />]));

  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  const painted = nextPaint(container);
  vi.advanceTimersByTime(1000);
  root.render([<Time key="new" />, <Time key="old" />]);
  expect(await painted).toBe('<i>1000</i><i>1000</i>');
  root.unmount();
});

test('another condition in quietWhen takes the place of the first', () => {
  const [away, here] = [toggle(true), toggle(false)];
  const { result, rerender } = renderHook((when) => useNow(1000, { quietWhen: [when] }), {
    initialProps: away,
  });
  rerender(here);
  advance(2000);
  expect([result.current, away.listeners.size]).toEqual([2000, 0]);
});
