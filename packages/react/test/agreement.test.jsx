import { act, render } from '@testing-library/react';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { interval } from 'tickover';
import * as hooks from 'tickover/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { noop } from '../../../test/support/tools.js';
import { nextPaint } from './recording.jsx';

const { Fragment, Profiler, StrictMode, memo, startTransition, useState } = React;

const isReact18 = React.version.startsWith('18.');
const realNow = performance.now.bind(performance);
const useTimeLeft = () => hooks.useCountdown({ until: 10_000 }).remaining;

const inSeconds = { smallestUnit: 'second', format: ({ value }) => String(-value) };

/** Each hook, what it shows at 2000, and whether one that mounts late shows that too. */
const TICKING = [
  ['useCountdown to a date', useTimeLeft, '8000', true],
  ['useCountdown', () => hooks.useCountdown(10_000).remaining, '8000', false],
  ['useStopwatch', () => hooks.useStopwatch().elapsed, '2000', false],
  ['usePolled', () => hooks.usePolled(Date.now, 1000), '2000', true],
  ['useTimerState', (timer) => hooks.useTimerState(timer).count, '2', true],
  ['useTimeAgo', () => hooks.useTimeAgo(0, inSeconds), '2', true],
  // These are plain state, so all their users wait for React's own render of the tick.
  ['useNow', () => hooks.useNow(), isReact18 ? '1000' : '2000', true],
  ['useIntervalCounter', () => hooks.useIntervalCounter(1000), isReact18 ? '1' : '2', false],
];

/**
 * A page at 1000 ms, outside `act`, so that React schedules as it does in a browser. A click, or
 * `update`, renders it with `clicks` one higher. `commits` has its texts after each later commit.
 */
function page(children, Wrapper = Fragment) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const texts = () => [...container.querySelectorAll('i')].map((it) => it.textContent).join(' ');
  const commits = [];
  let update;
  function Page() {
    const [clicks, setClicks] = useState(0);
    update = () => setClicks((count) => count + 1);
    return (
      <Profiler id="page" onRender={() => commits.push(texts())}>
        <button onClick={update}>{children(clicks)}</button>
      </Profiler>
    );
  }
  act(() => root.render(React.createElement(Wrapper, null, <Page />)));
  advance(1000);
  commits.length = 0;
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  // React 18's development build leaves the last click in this global, which makes all updates urgent.
  vi.stubGlobal('event', undefined);
  onTestFinished(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    act(() => root.unmount());
    container.remove();
  });
  return { texts, commits, update: () => update(), click: () => container.firstChild.click() };
}

/** Has React yield, as it does every 5 ms. */
function spendTimeSlice() {
  for (const end = realNow() + 10; realNow() < end;);
}

const isTorn = (texts) => new Set(texts.split(' ')).size > 1;

describe.each([
  ['a click', Fragment, ({ click }) => click()],
  ['flushSync', Fragment, ({ update }) => flushSync(update)],
  ['flushSync under StrictMode', StrictMode, ({ update }) => flushSync(update)],
])('when %s comes between a tick and its render,', (_, Wrapper, overtake) => {
  /** Ends before React's own task for the tick, where a browser could paint. */
  async function tickAndOvertake(shown, ms = 1000) {
    vi.advanceTimersByTime(ms);
    await overtake(shown);
  }

  function users(useIt, delay = 1000) {
    const timer = interval(noop, delay);
    const User = () => <i>{useIt(timer)}</i>;
    return [User, memo(User)];
  }

  test.each(TICKING)('two users of %s agree in every commit', async (_, useIt, after) => {
    const [User, Memoized] = users(useIt);
    const shown = page(() => [<User key="user" />, <Memoized key="memoized" />], Wrapper);
    await tickAndOvertake(shown);
    expect([shown.texts(), shown.commits.filter(isTorn)]).toEqual([`${after} ${after}`, []]);
  });

  test('two users of useTimerProgress agree in every commit', async () => {
    const [User, Memoized] = users(hooks.useTimerProgress, 2048);
    const shown = page(() => [<User key="user" />, <Memoized key="memoized" />], Wrapper);
    await tickAndOvertake(shown, 24);
    expect([shown.texts(), shown.commits.filter(isTorn)]).toEqual(['0.5 0.5', []]);
  });

  test('a countdown agrees with the time of day in every commit', async () => {
    const [Left] = users(useTimeLeft);
    const [, FromNow] = users(() => 10_000 - hooks.useNow());
    const shown = page(() => [<Left key="left" />, <FromNow key="now" />], Wrapper);
    await tickAndOvertake(shown);
    expect([shown.texts(), shown.commits.filter(isTorn)]).toEqual(['8000 8000', []]);
  });

  describe.each(['above', 'below'])('one that it mounts %s another', (where) => {
    test.each(TICKING.filter((row) => row[3]))(
      'user of %s agrees before the paint',
      async (_, useIt, after) => {
        const [User, Memoized] = users(useIt);
        const shown = page((clicks) => {
          const both = [clicks > 0 && <User key="new" />, <Memoized key="old" />];
          return where === 'above' ? both : both.reverse();
        }, Wrapper);
        await tickAndOvertake(shown);
        expect(shown.texts()).toBe(`${after} ${after}`);
      },
    );
  });

  test('a user of useNow that it mounts agrees with those that are two ticks behind', async () => {
    const [User, Memoized] = users(() => hooks.useNow());
    const shown = page(
      (clicks) => [<Memoized key="old" />, clicks > 0 && <User key="new" />],
      Wrapper,
    );
    await tickAndOvertake(shown, 2000);
    expect(shown.texts()).toBe('3000 3000');
  });

  test('a countdown that it gives a new date shows that date, and the others catch up', async () => {
    const Left = memo(({ until }) => <i>{hooks.useCountdown({ until }).remaining}</i>);
    const shown = page(
      (clicks) => [
        <Left key="changed" until={clicks ? 10_000 : 50_000} />,
        <Left key="unchanged" until={10_000} />,
      ],
      Wrapper,
    );
    await tickAndOvertake(shown);
    expect([shown.commits[0].split(' ')[0], shown.texts()]).toEqual(['8000', '8000 8000']);
  });
});

test('a tick in the middle of a transition leaves no commit torn', async () => {
  let hasTicked = false;
  function Slow() {
    if (!hasTicked) queueMicrotask(() => vi.advanceTimersByTime(1000));
    hasTicked = true;
    spendTimeSlice();
  }
  const User = () => <i>{useTimeLeft()}</i>;
  const shown = page((clicks) => [
    <User key="before" />,
    clicks > 0 && <Slow key="slow" />,
    <User key="after" />,
  ]);
  startTransition(shown.update);
  await nextPaint(document.body);
  expect([shown.texts(), shown.commits.filter(isTorn)]).toEqual(['8000 8000', []]);
});

test('what a control has changed is in the very next render', () => {
  let countdown;
  function User() {
    countdown = hooks.useCountdown(10_000);
    return <i>{countdown.status}</i>;
  }
  const shown = page(() => <User />);
  countdown.pause();
  flushSync(shown.update);
  expect(shown.commits[0]).toBe('paused');
});

// An urgent update would make a transition of the other root start over, at every tick.
test("a tick that mounts a row in one root does not hurry another root's tick", async () => {
  const Left = () => <i>{useTimeLeft()}</i>;
  const List = () => useTimeLeft() < 9000 && [<Left key="row" />, spendTimeSlice()];
  const { container } = render(<List />);
  const other = page(() => <Left />);
  vi.advanceTimersByTime(1000);
  await nextPaint(container);
  expect(other.commits).toEqual([]);
});
