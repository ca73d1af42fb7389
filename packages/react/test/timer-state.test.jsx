import { act, render, renderHook } from '@testing-library/react';
import * as React from 'react';
import { useFrameLoop, useInterval, useTimeout, useTimerState } from 'tickover/react';
import { expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';

const { Activity, useLayoutEffect, useState } = React;

test('a timeout that has fired stays finished while its delay is false', () => {
  const { result, rerender } = renderHook((delay) => useTimerState(useTimeout(noop, delay)), {
    initialProps: 100,
  });
  advance(100);
  rerender(false);
  expect(result.current).toEqual({ status: 'finished', count: 1 });
});

test('useTimerState moves its subscription to a new stand-in', () => {
  const standIn = () => ({ status: 'running', count: 0, subscribe: vi.fn(() => vi.fn()) });
  const [first, second] = [standIn(), standIn()];
  renderHook(useTimerState, { initialProps: first }).rerender(second);
  expect(first.subscribe.mock.results[0].value).toHaveBeenCalledOnce();
  expect(second.subscribe).toHaveBeenCalledOnce();
});

test.runIf(Activity)('a visible component sees that a hidden timer is paused', () => {
  function Slides({ onTimer }) {
    const timer = useInterval(noop, 1000);
    useLayoutEffect(() => onTimer(timer), [onTimer, timer]);
  }
  const Status = ({ timer }) => useTimerState(timer).status;
  function Page({ mode }) {
    const [timer, setTimer] = useState();
    return (
      <>
        {timer && <Status timer={timer} />}
        <Activity mode={mode}>
          <Slides onTimer={setTimer} />
        </Activity>
      </>
    );
  }
  const { container, rerender } = render(<Page mode="visible" />);
  const shown = ['hidden', 'hidden', 'visible'].map((mode) => {
    rerender(<Page mode={mode} />);
    return container.textContent;
  });
  expect(shown).toEqual(['paused', 'paused', 'running']);
});

test('it follows the status of a frame loop', () => {
  const { result } = renderHook(() => {
    const frames = useFrameLoop(noop);
    return { frames, ...useTimerState(frames) };
  });
  act(result.current.frames.pause);
  expect(result.current.status).toBe('paused');
});
