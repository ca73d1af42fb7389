import { act, render } from '@testing-library/react';
import { memo, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import * as hooks from 'tickover/react';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { fakeChannels } from '../../../test/hosts/browser.js';
import { advance } from '../../../test/support/time.js';
import { noop, takeLogs } from '../../../test/support/tools.js';
import { HOUR, MINUTE, NOON, world } from '../../core/test/server-clock/world.js';

const { TimeProvider, useAutosave, useClock, useCountdown, useNow, useTimeAgo } = hooks;
const { useIdle, useInterval } = hooks;

/** Shows what a hook gives. */
function Show({ use: useIt }) {
  return `${useIt()};`;
}

const under = (props, ...uses) => (
  <TimeProvider {...props}>
    {uses.map((use, index) => (
      <Show key={index} use={use} />
    ))}
  </TimeProvider>
);

const useAge = () => useTimeAgo(NOON - 3 * MINUTE);
const useLeft = () => useCountdown({ until: NOON + 2 * HOUR }).remaining;
const useTime = () => useNow(MINUTE);

test('a manual clock moves every hook, with no native timer', () => {
  const clock = manualClock({ wallTime: NOON });
  const called = new Set();
  const note = (name) => () => void called.add(name);
  const frames = vi.spyOn(globalThis, 'requestAnimationFrame');
  let shown, paced;
  function Everything({ text }) {
    const timer = hooks.useTimeout(noop, 120_000);
    hooks.useTimeout(note('timeout'), 1000);
    hooks.useInterval(note('interval'), 1000);
    hooks.useImmediateInterval(noop, 1000);
    hooks.useDeadline(note('deadline'), NOON + 1000);
    hooks.useLoop(note('loop'), 1000, { immediate: false });
    hooks.useFrameLoop(note('frame'));
    paced = [
      hooks.useDebouncedCallback(note('debounce'), 1000),
      hooks.useThrottledCallback(note('throttle'), 1000, { leading: false }),
      hooks.useAutosave(note('autosave'), 1000).save,
    ];
    shown = {
      counter: hooks.useIntervalCounter(20_000),
      polled: hooks.usePolled(useClock().wallNow, 1000) - NOON,
      runs: hooks.usePolledAsync(noop, 20_000).count,
      left: hooks.useCountdown(90_000).remaining,
      elapsed: hooks.useStopwatch().elapsed,
      now: hooks.useNow() - NOON,
      ago: hooks.useTimeAgo(NOON, { locale: 'en' }),
      user: hooks.useIdle(30_000).state,
      debounced: hooks.useDebouncedValue(text, 1000),
      throttled: hooks.useThrottledValue(text, 1000, { leading: false }),
      progress: hooks.useTimerProgress(timer),
    };
  }
  const app = (text) => (
    <TimeProvider clock={clock}>
      <Everything text={text} />
    </TimeProvider>
  );
  render(app('a'), { wrapper: StrictMode }).rerender(app('b'));
  act(() => paced.forEach((call) => call()));
  expect([called.size, vi.getTimerCount()]).toEqual([0, 0]);

  act(() => clock.advance(60_000));
  expect([...called].sort().join()).toBe(
    'autosave,deadline,debounce,frame,interval,loop,throttle,timeout',
  );
  expect(shown).toEqual({
    counter: 3,
    polled: 60_000,
    runs: 4,
    left: 30_000,
    elapsed: 60_000,
    now: 60_000,
    ago: '1 minute ago',
    user: 'idle',
    debounced: 'b',
    throttled: 'b',
    progress: 0.5,
  });
  expect([vi.getTimerCount(), frames.mock.calls]).toEqual([0, []]);
});

test("an inner provider inherits what it leaves out, and a hook's own option wins", () => {
  const clock = manualClock({ wallTime: NOON });
  const own = manualClock({ wallTime: NOON + HOUR });
  const useOwn = () => useTimeAgo(NOON, { clock: own, locale: 'en' });
  const useOwnLeft = () => useCountdown({ until: NOON + 2 * HOUR }, { clock: own }).remaining;
  const { container } = render(
    <TimeProvider clock={clock} locale="de">
      {under({}, useAge)}
      {under({ locale: 'es' }, useAge, useOwn, useOwnLeft)}
    </TimeProvider>,
  );
  expect(container.textContent).toBe(`vor 3 Minuten;hace 3 minutos;1 hour ago;${HOUR};`);
});

test('a new locale or zone shows at once, and renders no component that has only a timer', () => {
  const clock = manualClock({ wallTime: NOON + 4 * HOUR });
  const useDay = () => useTimeAgo(NOON, { calendar: true });
  const useTimer = vi.fn(() => useInterval(noop, 1000).status);
  const Timer = memo(Show);
  const app = (props) => (
    <TimeProvider clock={clock} {...props}>
      <Show use={useDay} />
      <Timer use={useTimer} />
    </TimeProvider>
  );
  const { container, rerender } = render(app({ locale: 'en', timeZone: 'UTC' }));
  expect(container.textContent).toBe('4 hours ago;running;');
  rerender(app({ locale: 'de', timeZone: 'Asia/Tokyo' }));
  expect([container.textContent, useTimer.mock.calls.length]).toEqual(['gestern;running;', 1]);
});

test('it keeps its first clock, and warns once of another', () => {
  const app = () => under({ clock: manualClock({ wallTime: Date.now() }) }, useTime);
  const { container, rerender } = render(app(), { wrapper: StrictMode });
  vi.setSystemTime(HOUR);
  [app(), app()].forEach((element) => rerender(element));
  expect(container.textContent).toBe('0;');
  expect(console.warn.mock.calls).toEqual([[expect.stringContaining('reads its clock once')]]);
  console.warn.mockClear();
});

test('useClock() tells the time with no provider too, and is the same in every render', () => {
  const clocks = new Set();
  const useWallTime = () => [...clocks.add(useClock())].at(-1).wallNow();
  vi.setSystemTime(NOON);
  const { container, rerender } = render(<Show use={useWallTime} />);
  rerender(<Show use={useWallTime} />);
  expect([container.textContent, clocks.size]).toEqual([`${NOON};`, 1]);
});

test.each([
  [{ timeZone: 'Mars/Olympus' }, 'Mars/Olympus'],
  [{ locale: 'en US' }, 'en US'],
  [{ serverNow: 'lately' }, 'lately'],
])('%j gets one error that names it, and the page stays up', (props, name) => {
  const useDay = () => useNow('day') && 'up';
  const useWords = () => useTimeAgo(0, { calendar: true });
  vi.setSystemTime(NOON);
  const { container } = render(under(props, useDay, useDay, useWords, useWords));
  expect([container.textContent.slice(0, 6), takeLogs()]).toEqual([
    'up;up;',
    [expect.stringContaining(name)],
  ]);
});

test("a locale or a zone of null is the provider's", () => {
  const useWords = () => useTimeAgo(0, { calendar: true, locale: null, timeZone: null });
  const useDay = () => useNow('day', { timeZone: null });
  vi.setSystemTime(15 * HOUR - 1000);
  const { container } = render(
    under({ locale: 'de_DE', timeZone: 'Asia/Tokyo' }, useWords, useDay),
  );
  advance(1000);
  expect(container.textContent).toBe(`gestern;${15 * HOUR};`);
});

function hydrate(app) {
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  const html = container.textContent;
  const onRecoverableError = vi.fn();
  const made = render(app, { container, hydrate: true, onRecoverableError, wrapper: StrictMode });
  expect(onRecoverableError).not.toHaveBeenCalled();
  return { ...made, html };
}

describe('serverNow', () => {
  const AT_NOON = `vor 3 Minuten;${2 * HOUR};${NOON};`;

  test('is in the HTML, which hydrates an hour later and is then right at once', () => {
    vi.setSystemTime(NOON + HOUR);
    const app = under({ serverNow: new Date(NOON), locale: 'de' }, useAge, useLeft, useTime);
    const { html, container } = hydrate(app);
    expect([html, container.textContent]).toEqual([
      AT_NOON,
      `vor 1 Stunde;${HOUR};${NOON + HOUR};`,
    ]);
  });

  test.each([
    [{}, 'undefined;undefined;'],
    [{ locale: 'de' }, 'vor 3 Minuten;undefined;'],
    [{ locale: 'de', timeZone: 'UTC' }, 'vor 3 Minuten;gestern;'],
  ])('with %j gives the words %s', (props, html) => {
    const useDay = () => useTimeAgo(NOON - 24 * HOUR, { calendar: true });
    expect(hydrate(under({ serverNow: NOON, ...props }, useAge, useDay)).html).toBe(html);
  });

  test('gives way to a serverValue', () => {
    const uses = [
      () => useNow(1000, { serverValue: 1 }),
      () => useCountdown({ until: NOON }, { serverValue: 2 }).remaining,
      () => useTimeAgo(NOON, { serverValue: 'then' }),
    ];
    expect(hydrate(under({ serverNow: NOON, locale: 'de' }, ...uses)).html).toBe('1;2;then;');
  });

  test("stays on what has hydrated until a server's clock has answered, and on nothing else", async () => {
    const { clock, pass } = world();
    const props = { clock, serverNow: NOON - HOUR, locale: 'de' };
    const uses = [useAge, useLeft, useTime];
    const { html, container, rerender } = hydrate(under(props, ...uses));
    rerender(under(props, ...uses, ...uses));
    await act(() => pass(50));
    expect(container.textContent).toBe(`${html}undefined;undefined;undefined;`);
    await act(() => pass(50));
    expect(container.textContent).toBe(AT_NOON.replace(NOON, NOON + 100).repeat(2));
  });
});

describe("on a server's clock", () => {
  test("no render shows the device's time", async () => {
    const { clock, pass } = world({ trips: [[1500, 1500]] });
    const seen = new Set();
    const useBoth = () =>
      seen.add(`${useNow()} ${useCountdown({ until: NOON + MINUTE }).remaining}`);
    render(under({ clock }, useBoth));
    for (let second = 0; second < 3; second++) await act(() => pass(1000));
    expect([...seen]).toEqual(['undefined undefined', `${NOON + 3000} 57000`]);
  });

  test('1,000 intervals take as few wake-ups as without it', async () => {
    async function wakeUps(clockOf) {
      const made = world();
      const setTimer = vi.spyOn(made.device, 'setTimeout');
      const useRow = () => useInterval(noop, 1000).status;
      const { unmount } = render(under({ clock: clockOf(made) }, ...Array(1000).fill(useRow)));
      await act(() => made.pass(5000));
      unmount();
      return setTimer.mock.calls.length;
    }
    const plain = await wakeUps(({ device }) => device);
    expect(await wakeUps(({ clock }) => clock)).toBe(plain);
  });

  test('a correction moves savedAt, and neither the idle limit nor what tabs are told', async () => {
    const { posts } = fakeChannels();
    const { clock, device, pass } = world({ fast: -HOUR });
    let note, user;
    function useEditor() {
      [note, user] = [useAutosave(noop, 0), useIdle(MINUTE, { channel: 'app' })];
    }
    render(under({ clock }, useEditor));
    act(() => note.save('a'));
    await act(() => pass(0));
    expect(note.savedAt).toBe(device.wallNow());
    act(() => clock.set(NOON));
    await act(() => pass(1000));
    expect([note.savedAt, user.state]).toEqual([NOON, 'active']);
    expect(posts.map(([, time]) => time)).toEqual([NOON - HOUR]);
  });
});
