import { render } from '@testing-library/react';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { timeout } from 'tickover';
import { useTimeout, useTimerAnimation, useTimerProgress } from 'tickover/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { animateElements, playing } from '../../../test/hosts/browser.js';
import { advance } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';

const { Activity, StrictMode } = React;

function Bar({ timer, to = 1, tag: Tag = 'div', merged, twice }) {
  const own = useTimeout(noop, 4000);
  const ref = useTimerAnimation(timer ?? own, { opacity: [0, to] });
  return (
    <>
      {Tag && <Tag ref={merged ? (element) => void ref(element) : ref} />}
      {twice && <p ref={ref} />}
    </>
  );
}

function show(props) {
  animateElements();
  const { container, rerender, unmount } = render(<Bar {...props} />, { wrapper: StrictMode });
  return { bars: container.children, unmount, set: (next) => rerender(<Bar {...next} />) };
}

function ownTimeout(ms) {
  const timer = timeout(noop, ms);
  onTestFinished(timer.stop);
  return timer;
}

test.each([false, true])(
  'a bar has one animation, until it is removed (merged ref: %s)',
  (merged) => {
    const { bars, set, unmount } = show({ merged });
    const [bar] = bars;
    advance(1000);
    set({ merged });
    expect(playing(bar)).toEqual([['running', 0.25]]);
    unmount();
    expect(playing(bar)).toEqual([]);
  },
);

test('an element that comes late, or replaces another, joins in where the timer stands', () => {
  const { bars, set } = show({ tag: null });
  advance(1000);
  set({ tag: 'div' });
  const [first] = bars;
  expect(playing(first)).toEqual([['running', 0.25]]);
  advance(1000);
  set({ tag: 'span' });
  expect([playing(first), playing(bars[0])]).toEqual([[], [['running', 0.5]]]);
});

test('other keyframes, and another timer, take over', () => {
  const { bars, set } = show();
  const timer = ownTimeout(2000);
  advance(1000);
  set({ to: 0.5 });
  expect(bars[0].animations.at(-1).keyframes).toEqual({ opacity: [0, 0.5] });
  expect(playing(bars[0])).toEqual([['running', 0.25]]);
  set({ to: 0.5, timer });
  expect(playing(bars[0])).toEqual([['running', 0.5]]);
});

test.each([false, true])(
  'one ref serves two elements, which can go in turn (merged ref: %s)',
  async (merged) => {
    const { bars, set, unmount } = show({ merged, twice: true });
    const both = [...bars];
    advance(1000);
    expect(both.map(playing)).toEqual([[['running', 0.25]], [['running', 0.25]]]);
    await set({ merged, twice: false });
    expect(both.map(playing)).toEqual([[['running', 0.25]], []]);
    unmount();
    expect(both.map(playing)).toEqual([[], []]);
  },
);

test('useTimerProgress is that of another timer from the render that brings it', () => {
  const [short, long] = [ownTimeout(64), ownTimeout(128)];
  const shown = [];
  const Percent = ({ timer }) => void shown.push(useTimerProgress(timer));
  const { rerender } = render(<Percent timer={long} />);
  advance(32);
  rerender(<Percent timer={short} />);
  advance(16);
  expect(shown).toEqual([0, 0.25, 0.5, 0.75]);
});

test('useTimerProgress of a running timer is 0 on the server and while hydrating', () => {
  const timer = ownTimeout(64);
  const Percent = () => <p>{useTimerProgress(timer)}</p>;
  const container = document.createElement('div');
  advance(16);
  container.innerHTML = renderToString(<Percent />);
  expect(container.textContent).toBe('0');
  advance(16);
  const onRecoverableError = vi.fn();
  render(<Percent />, { container, hydrate: true, onRecoverableError });
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['0.5', []]);
});

test.runIf(Activity)(
  'useTimerProgress asks for no frame while hidden, and is shown up to date',
  () => {
    const timer = ownTimeout(64);
    const shown = [];
    const Percent = () => void shown.push(useTimerProgress(timer));
    const app = (mode) => (
      <Activity mode={mode}>
        <Percent />
      </Activity>
    );
    const { rerender } = render(app('visible'));
    rerender(app('hidden'));
    advance(48);
    expect(vi.getTimerCount()).toBe(1);
    shown.length = 0;
    rerender(app('visible'));
    expect(shown).toEqual([0.75]);
  },
);
