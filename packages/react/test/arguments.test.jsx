import { act, render } from '@testing-library/react';
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import {
  useCountdown,
  useDeadline,
  useDebouncedCallback,
  useIdle,
  useInterval,
  useLoop,
  useNow,
  usePolled,
  usePolledAsync,
  useStopwatch,
  useThrottledCallback,
  useTimeAgo,
  useTimeout,
  useTimerProgress,
  useTimerState,
} from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { fail, noop, recorder, slowTask, takeLogs } from '../../../test/support/tools.js';
import { CONTROLLED, WITH_DELAY } from './controlled-hooks.js';
import { fields, nextPaint, record } from './recording.jsx';

const { Activity, StrictMode, Suspense, startTransition, useEffect, useLayoutEffect } = React;

const status = { view: (result) => result.status };
const left = { view: fields('status', 'remaining') };

describe.each([true, false])('from the first render, with StrictMode %s,', (strict) => {
  test.each(CONTROLLED)('%s is running, or stopped if it does not start by itself', (_, useIt) => {
    // StrictMode's rehearsal runs a child's layout effects while the parent is still unmounted.
    const except = strict ? "child's layout effect" : undefined;
    expect(record(useIt, {}, { ...status, strict }).take(except)).toEqual(['running']);
    expect(record(useIt, { autoStart: false }, { ...status, strict }).take()).toEqual(['stopped']);
  });

  test('useTimerState says that its timer is running', () => {
    const { take } = record(() => useTimerState(useInterval(noop, 100)), {}, { strict });
    expect(take()).toEqual([{ status: 'running', count: 0 }]);
  });

  test('a poll is fetching and loading', () => {
    const view = fields('status', 'isFetching', 'isLoading');
    const { take } = record(() => usePolledAsync(slowTask(50), 1000), {}, { view, strict });
    expect(take()).toEqual([['running', true, true]]);
  });
});

describe('the render that brings new arguments, and its effects, show what they give:', () => {
  test.each(WITH_DELAY)('%s, switched on, paused and off', (_, useIt) => {
    const { take, rerender } = record((ms) => useIt({}, ms), null, status);
    const seen = [take(), ...[5000, false, 6000, null].map((ms) => rerender(ms) ?? take())];
    expect(seen).toEqual([['stopped'], ['running'], ['paused'], ['running'], ['stopped']]);
  });

  test.each(CONTROLLED)('%s, with another label', (_, useIt) => {
    const { take, rerender } = record(useIt, { label: 'a' }, { view: (result) => result.label });
    expect(take()).toEqual(['a']);
    rerender({ label: 'b' });
    expect(take()).toEqual(['b']);
  });

  test.each([
    ['useCountdown', (until) => useCountdown({ until })],
    ['useDeadline', (until) => useDeadline(noop, until)],
  ])('%s, with a date that has loaded', (_, useIt) => {
    const { take, rerender } = record(useIt, undefined, left);
    advance(500);
    take();
    rerender(new Date(60_500));
    expect(take()).toEqual([['running', 60_000]]);
  });

  test.each([
    ['useCountdown', (ms) => useCountdown(ms), 3000],
    ['useCountdown to a date', (until) => useCountdown({ until }), 2000],
    ['useDeadline', (until) => useDeadline(noop, until), 2000],
    ['useTimeout', (ms) => useTimeout(noop, ms), 3000],
  ])('%s, finished, with another end', (_, useIt, remaining) => {
    const { take, rerender, result } = record(useIt, 1000, left);
    advance(1000);
    expect(result.current.status).toBe('finished');
    take();
    rerender(3000);
    expect(take()).toEqual([['running', remaining]]);
  });

  test('useInterval, with the progress that it carries over', () => {
    const view = fields('delay', 'remaining', 'progress');
    const { take, rerender } = record((ms) => useInterval(noop, ms), 1000, { view });
    advance(250);
    take();
    rerender(2000);
    expect(take()).toEqual([[2000, 1500, 0.25]]);
  });

  test('useTimerState and useTimerProgress, of a timer that is switched off', () => {
    const { take, rerender } = record(function useIt(ms) {
      const timer = useInterval(noop, ms);
      return { ...useTimerState(timer), moved: useTimerProgress(timer) > 0 };
    }, 100);
    advance(250);
    expect(take().at(-1)).toEqual({ status: 'running', count: 2, moved: true });
    rerender(null);
    expect(take()).toEqual([{ status: 'stopped', count: 0, moved: false }]);
  });

  test.each([
    ['useCountdown', (every) => useCountdown(5000, { every }).remaining, 3800],
    ['useStopwatch', (every) => useStopwatch({ every }).elapsed, 1200],
    ['useNow', (every) => useNow(every), 1250],
  ])('%s, with another step', (_, useIt, value) => {
    const { take, rerender } = record(useIt, 1000);
    advance(1250);
    take();
    rerender(100);
    expect(take()).toEqual([value]);
  });

  test('useTimeAgo, with another date', () => {
    const { take, rerender } = record((date) => useTimeAgo(date, { locale: 'en' }), null);
    const seen = [take(), ...[-60_000, -7_200_000, null].map((date) => rerender(date) ?? take())];
    expect(seen).toEqual([[undefined], ['1 minute ago'], ['2 hours ago'], [undefined]]);
  });

  test('useIdle, idle and then switched off', () => {
    const { take, rerender } = record((ms) => useIdle(ms).state, 1000);
    advance(1000);
    expect(take()).toEqual(['active', 'idle']);
    rerender(null);
    expect(take()).toEqual(['active']);
  });

  test('a finished poll, with a new key', async () => {
    const view = fields('status', 'data', 'error', 'failures', 'updatedAt', 'isLoading');
    const get = slowTask(50, ({ count }) => (count > 1 ? fail('down') : 'of a'));
    const { take, rerender, result, notes } = record(
      (key) => usePolledAsync(get, 100, { key, times: 2 }),
      'a',
      { view: (poll) => [...view(poll), poll.isFetching, poll.count < 2] },
    );
    await waitUntil(1000);
    expect(notes.at(-1).value).toEqual(['finished', 'of a', 'down', 1, 50, false, false, false]);
    take();
    rerender('b');
    expect(take()).toEqual([['running', undefined, undefined, 0, undefined, true, true, true]]);
    expect(result.current.count).toBe(1);
  });

  test('so a quiz that goes on when its countdown finishes skips no question', () => {
    const { take } = record(function useQuiz() {
      const [question, next] = React.useReducer((index) => index + 1, 0);
      const { status } = useCountdown([1000, 2000, 3000][question]);
      useEffect(() => void (status === 'finished' && next()), [status, question]);
      return `${question} at ${Date.now()}`;
    });
    advance(1000);
    advance(2000);
    expect(take()).toEqual(['0 at 0', '0 at 1000', '1 at 1000', '1 at 3000', '2 at 3000']);
  });
});

describe("a child's layout effect", () => {
  function Child({ run }) {
    useLayoutEffect(() => void run());
  }

  test('controls a countdown that already has its new length', () => {
    let shown;
    function Parent({ ms }) {
      shown = useCountdown(ms);
      return ms > 1000 && shown.status === 'running' && <Child run={shown.pause} />;
    }
    const { rerender } = render(<Parent ms={1000} />);
    advance(1000);
    rerender(<Parent ms={5000} />);
    advance(1000);
    expect([shown.status, shown.remaining]).toEqual(['paused', 5000]);
  });

  test('sees the new delay, though the transition that brought it was rendered in slices', async () => {
    vi.useRealTimers();
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    /** Uses up React's slice of time, so that it yields. */
    function Slow() {
      for (const end = performance.now() + 10; performance.now() < end;);
    }
    function Parent({ ms, report }) {
      const timer = useInterval(noop, ms);
      return [<Slow key="slow" />, <Child key="child" run={() => report(timer.delay)} />];
    }
    const root = createRoot(document.createElement('div'));
    const delayWith = (ms) =>
      new Promise((report) => startTransition(() => root.render(<Parent {...{ ms, report }} />)));
    const delays = [await delayWith(60_000), await delayWith(false)];
    root.unmount();
    expect(delays).toEqual([60_000, false]);
  });
});

test.each(WITH_DELAY)('%s keeps nothing of a render that is thrown away', async (_, useIt) => {
  const never = new Promise(noop);
  let committed;
  function User({ ms }) {
    const result = useIt({ label: String(ms) }, ms);
    useLayoutEffect(() => void (committed = result));
    if (ms === null) throw never;
  }
  const app = (ms) => (
    <Suspense>
      <User ms={ms} />
    </Suspense>
  );
  const { rerender } = render(app(5000));
  await act(async () => startTransition(() => rerender(app(null))));
  await waitUntil(1000);
  expect([committed.status, committed.label]).toEqual(['running', '5000']);
});

describe('a poll', () => {
  test.each([
    ['a list', () => ['job', 1], ['job', 2]],
    ['an object', () => ({ id: 1, tags: ['a'] }), { id: 1, tags: ['b'] }],
    ['a date', () => new Date(5), new Date(6)],
    ['a set', () => new Set([1, 2]), new Set([1])],
  ])('whose key is %s runs anew only when its structure changes', async (_, same, other) => {
    const get = recorder(() => 'data');
    const { rerender } = record((key) => usePolledAsync(get, 1000, { key }), same());
    await waitUntil(100);
    rerender(same());
    await waitUntil(200);
    rerender(other);
    expect(get.times).toEqual([0, 200]);
  });

  test('notices a key that was changed in place', () => {
    const key = { page: 1 };
    const options = { key };
    const { take, rerender } = record(() => usePolledAsync(() => key.page, 1000, options).data);
    take();
    key.page = 2;
    rerender();
    expect(take()).toEqual([undefined, 2]);
  });

  test.each([
    ['a number', () => 1000],
    ['an inline list', () => [1000, 2000]],
    ['an inline function', () => () => 1000],
  ])('keeps setDelay through renders with an inline key and %s', async (_, schedule) => {
    const get = recorder();
    const { result, rerender } = record(() => usePolledAsync(get, schedule(), { key: ['job', 1] }));
    act(() => result.current.setDelay(30_000));
    rerender();
    await waitUntil(60_000);
    expect(get.times).toEqual([0, 30_000, 60_000]);
  });

  test.each([
    ['succeeds', () => undefined],
    ['fails', fail],
  ])('is loading from when it is switched on until a run for its key %s', async (_, answer) => {
    const { take, rerender } = record(
      ([key, ms]) => usePolledAsync(slowTask(50, answer), ms, { key }).isLoading,
      ['a', null],
    );
    const seen = [take()];
    for (const key of ['a', 'b']) {
      rerender([key, 100]);
      seen.push(take());
      for (let step = 0; step < 6; step++) await waitUntil(Date.now() + 50);
      seen.push(take());
    }
    expect(seen).toEqual([[false], [true], [false], [true], [false]]);
  });
});

test.each([
  ['useTimeout', useTimeout, 'setDelay', 'remaining', 9000],
  ['useDeadline', useDeadline, 'setUntil', 'remaining', 9000],
  ['useLoop', useLoop, 'setDelay', 'status', false],
])(
  '%s keeps what its setter gave it, until its argument changes',
  (_, useIt, setter, field, value) => {
    const view = fields(field);
    const { result, rerender, take } = record((ms) => useIt(noop, ms, {}), 1000, { view });
    take();
    result.current[setter](value);
    const seen = [1000, 2000].flatMap((ms) => rerender(ms) ?? take().flat());
    expect(seen).toEqual(value ? [9000, 2000] : ['paused', 'running']);
  },
);

describe('initialValue', () => {
  test.each([
    ['useCountdown', (options) => useCountdown(10_000, options), 'remaining', [4000, 3000, 10_000]],
    ['useStopwatch', useStopwatch, 'elapsed', [4000, 5000, 0]],
  ])('is where the first run of %s starts, and is read once', (_, useIt, field, values) => {
    const view = (result) => result[field];
    const { take, rerender, result } = record(useIt, { initialValue: 4000 }, { view });
    rerender({ initialValue: 7000 });
    advance(1000);
    act(result.current.restart);
    expect(take()).toEqual(values);
  });

  test('waits for the first length, and does not apply to the next', () => {
    const { take, rerender } = record(
      ([ms, initialValue]) => useCountdown(ms, { initialValue }).remaining,
      [null],
    );
    rerender([10_000, 4000]);
    rerender([20_000, 4000]);
    expect(take()).toEqual([0, 4000, 20_000]);
  });

  test('that is invalid is named once, and pauses', () => {
    const { take } = record(() => useStopwatch({ initialValue: -1 }), {}, status);
    expect([take(), takeLogs()]).toEqual([
      ['paused'],
      ['TypeError: tickover: invalid initialValue: -1'],
    ]);
  });
});

describe.runIf(Activity)('an Activity that is shown after an hour', () => {
  const HOUR = 3_600_000;
  const DISPLAYS = [
    ['useNow', () => useNow(), HOUR],
    ['useCountdown to a date', () => useCountdown({ until: 2 * HOUR }).remaining, HOUR],
    ['useCountdown to a date now past', () => useCountdown({ until: 5000 }).remaining, 0],
    ['useTimeAgo', () => useTimeAgo(0, { locale: 'en' }), '1 hour ago'],
    ['useCountdown', () => fields('status', 'remaining')(useCountdown(5000)), ['running', 4000]],
    ['useStopwatch', () => fields('status', 'elapsed')(useStopwatch()), ['running', 1000]],
    ['useIdle', () => fields('status', 'state')(useIdle(5000)), ['running', 'active']],
    ['useTimerState', () => useTimerState(useInterval(noop, 1000)).status, 'running'],
  ];

  async function hiddenForAnHour(useIt) {
    const recording = record(useIt);
    advance(1000);
    recording.show(false);
    await waitUntil(HOUR);
    recording.take();
    return recording;
  }

  test.each(DISPLAYS)('gives %s its value in the render that shows it', async (_, useIt, value) => {
    const { show, take } = await hiddenForAnHour(useIt);
    show(true, {});
    expect(take()).toEqual([value]);
  });

  /** What is painted first, when a memoized user that was in these modes is shown. */
  async function firstPaint(useIt, modes) {
    const User = React.memo(() => JSON.stringify(useIt()));
    const app = (mode) => (
      <Activity mode={mode}>
        <User />
      </Activity>
    );
    const container = document.createElement('div');
    const root = createRoot(container);
    for (const mode of modes) {
      act(() => root.render(app(mode)));
      advance(1000);
    }
    await waitUntil(HOUR);

    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    root.render(app('visible'));
    const painted = await nextPaint(container);
    root.unmount();
    return JSON.parse(painted);
  }

  const POLLED = ['usePolled', () => usePolled(Date.now, 60_000), HOUR];

  test.each([...DISPLAYS, POLLED])(
    'corrects %s before the paint, if it is memoized',
    async (_, useIt, value) => {
      expect(await firstPaint(useIt, ['visible', 'hidden'])).toEqual(value);
    },
  );

  test.each([...DISPLAYS.slice(0, 4), POLLED])(
    'corrects %s before the paint, if it was hidden from the start',
    async (_, useIt, value) => {
      expect(await firstPaint(useIt, ['hidden'])).toEqual(value);
    },
  );

  test.each(CONTROLLED)('has %s running, from the render that shows it', async (_, useIt) => {
    const { show, take, result } = record(useIt, {}, status);
    show(false);
    await waitUntil(1000);
    take();
    show(true, {});
    expect(take("child's layout effect")).toEqual(['running']);
    expect(result.current.status).toBe('running');
  });

  test('has the arguments that came while it was hidden', async () => {
    const view = (timer) => timer.delay;
    const { show, take, rerender } = record((ms) => useInterval(noop, ms), 100, { view });
    show(false);
    rerender(200);
    await waitUntil(HOUR);
    take();
    show(true);
    expect(take()).toEqual([200]);
  });
});

describe.each([
  ['useDebouncedCallback', useDebouncedCallback],
  ['useThrottledCallback', useThrottledCallback],
])('with %s, a flush in the cleanup of', (_, usePaced) => {
  test.each([
    ['an effect', useEffect, false],
    ['a layout effect', useLayoutEffect, false],
    ["a child's effect", useEffect, true],
    ["a child's layout effect", useLayoutEffect, true],
  ])('%s saves each draft under its own id', async (_, useKindOfEffect, inChild) => {
    const saved = [];
    let save;
    function useFlush(id, here) {
      useKindOfEffect(() => (here ? () => save.flush() : undefined), [id, here]);
    }
    const Child = ({ id }) => useFlush(id, inChild);
    function Note({ id }) {
      save = usePaced((text) => saved.push(`${id}: ${text}`), 500, { leading: false });
      useFlush(id, !inChild);
      return <Child id={id} />;
    }
    const { rerender, unmount } = render(<Note id="a" />, { wrapper: StrictMode });
    save('first');
    rerender(<Note id="a" />);
    rerender(<Note id="b" />);
    save('second');
    unmount();
    await waitUntil(1000);
    expect(saved).toEqual(['a: first', 'b: second']);
  });
});
