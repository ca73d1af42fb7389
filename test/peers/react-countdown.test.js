import { act, render } from '@testing-library/react';
import { createElement } from 'react';
import Countdown from 'react-countdown';
import { formatClock, splitTime } from 'tickover';
import { useCountdown } from 'tickover/react';
import { describe, expect, test } from 'vitest';
import { recorder } from '../support/tools.js';
import { run } from './play.js';

/** What the migration page puts in place of the component. */
function Ours({ date, intervalDelay, onComplete, renderer, ...options }) {
  const timer = useCountdown(
    { until: date },
    { every: intervalDelay, onFinish: onComplete, ...options },
  );
  const { remaining, status } = timer;
  const completed = status === 'finished';
  return renderer({ ...splitTime(remaining), total: remaining, completed, api: timer });
}

function mount(Component, props) {
  const shown = {};
  const onComplete = recorder();
  const element = (date) =>
    createElement(Component, {
      ...props,
      date,
      onComplete,
      renderer: (values) => void Object.assign(shown, values),
    });
  const { rerender } = render(element(props.date));
  return { shown, ends: onComplete.times, setDate: (date) => rerender(element(date)) };
}

describe.each([
  ['react-countdown', Countdown],
  ['tickover', Ours],
])('%s', (name, Component) => {
  const by = (theirs, ours) => (name === 'tickover' ? ours : theirs);

  test('gives the parts of the time, and completes once', () => {
    const { shown, ends } = mount(Component, { date: 62_000 });
    run(1000);
    expect(shown).toMatchObject({ total: 61_000, minutes: 1, seconds: 1, completed: false });
    run(70_000);
    expect([shown.completed, ends]).toEqual([true, [62_000]]);
  });

  test('runs into overtime', () => {
    const { shown, ends } = mount(Component, { date: 2000, overtime: true });
    run(5000);
    expect([shown.total, ends]).toEqual([-3000, [2000]]);
  });

  test('steps by its interval, and waits to be started', () => {
    const { shown } = mount(Component, { date: 20_000, intervalDelay: 5000, autoStart: false });
    act(() => shown.api.start());
    run(4900);
    expect(shown.total).toBe(20_000);
    run(100);
    expect(shown.total).toBe(15_000);
  });

  test.each([
    [2400, 2000],
    [2600, 3000],
  ])('an end that is %i ms away', (date, theirs) => {
    const { ends } = mount(Component, { date });
    run(5000);
    expect(ends).toEqual([by(theirs, date)]);
  });

  test('a pause of 4 s', () => {
    const { shown, ends } = mount(Component, { date: 10_000 });
    run(1000);
    act(() => shown.api.pause());
    run(4000);
    act(() => shown.api.start());
    run(20_000);
    expect(ends).toEqual([by(14_000, 10_000)]);
  });

  test('a new date, once it has completed', () => {
    const { ends, setDate } = mount(Component, { date: 1000 });
    run(1000);
    setDate(3000);
    run(5000);
    expect(ends).toEqual(by([1000], [1000, 3000]));
  });
});

test('the text of 62 seconds', () => {
  const { container } = render(createElement(Countdown, { date: 62_000 }));
  expect([container.textContent, formatClock(62_000)]).toEqual(['00:00:01:02', '01:02']);
});
