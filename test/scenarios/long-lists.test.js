import { act, component, mount } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { fakeIntersections } from '../hosts/browser.js';
import { advance, advanceTo, waitUntil } from '../support/time.js';
import { noop, recorder, setPageHidden, toggle } from '../support/tools.js';

const MINUTE = 60_000;

describe.each([
  ['a duration', 10_000],
  ['a date', { until: 10_000 }],
])('a quiet countdown of %s', (_, length) => {
  test('ends on time', () => {
    const onFinish = recorder();
    const timer = mount('countdown', noop, length, { quietWhen: true, onFinish });
    advance(MINUTE);
    expect([onFinish.times, timer.read('remaining')]).toEqual([[10_000], 0]);
  });

  test('tells listeners of no step, and of the right one when that lifts', () => {
    const away = toggle();
    const { handle } = mount('countdown', noop, length, { quietWhen: [false, away] });
    const listener = recorder();
    handle.subscribe(listener);
    advance(1500);
    act(() => away.set(true));
    advance(2000);
    act(() => setPageHidden(true));
    advanceTo(6500);
    act(() => away.set(false));
    advanceTo(8000);
    expect(listener.times).toEqual([1000, 6500, 7000, 8000]);
  });
});

test('a quiet stopwatch has no timer, and runs on', () => {
  const watch = mount('stopwatch', noop, undefined, { quietWhen: toggle(true) });
  advance(5000);
  expect([vi.getTimerCount(), watch.read('status'), watch.handle.exact()]).toEqual([
    0,
    'running',
    5000,
  ]);
});

const SHOWN = {
  Countdown: [
    (use, options) =>
      use.Countdown({ until: 10 * MINUTE }, { ...options, every: MINUTE }).remaining,
    (n) => (10 - n) * MINUTE,
  ],
  Stopwatch: [
    (use, options) => use.Stopwatch({ ...options, every: MINUTE }).elapsed,
    (n) => n * MINUTE,
  ],
  Now: [(use, options) => use.Now(MINUTE, options), (n) => n * MINUTE],
  TimeAgo: [
    (use, options) => use.TimeAgo(-2 * MINUTE, { ...options, locale: 'en' }),
    (n) => `${n + 2} minutes ago`,
  ],
};

describe.runIf(component).each(Object.entries(SHOWN))('%s in a component', (_, [make, at]) => {
  test('shows no step while a condition is true, and is right when it lifts', async () => {
    const away = toggle(true);
    const made = component((use) => make(use, { quietWhen: [away] }));
    await waitUntil(5 * MINUTE);
    expect(made.take()).toEqual([at(0)]);
    act(() => away.set(false));
    expect(made.take()).toEqual([at(5)]);
    await waitUntil(6 * MINUTE);
    expect(made.take()).toEqual([at(6)]);
    made.unmount();
    expect([away.listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
  });

  test('is right in the very render in which a boolean lifts', async () => {
    const made = component((use, live) => make(use, { quietWhen: live('quiet') }), {
      quiet: false,
    });
    await waitUntil(MINUTE);
    made.set({ quiet: true });
    made.take();
    await waitUntil(5 * MINUTE);
    expect(made.take()).toEqual([]);
    made.set({ quiet: false });
    expect(made.take()).toEqual([at(5)]);
    await waitUntil(6 * MINUTE);
    expect(made.take()).toEqual([at(6)]);
  });
});

describe.runIf(component)('a carousel that pauses out of view', () => {
  function showCarousel() {
    const next = recorder();
    function setUp(use) {
      const [ref, offscreen] = use.Offscreen();
      use.Interval(next, 5000, { pauseWhen: offscreen });
      return { ref };
    }
    const made = component(setUp, {}, () => 'rendered');
    const element = document.createElement('div');
    act(() => made.result.ref(element));
    return { made, next, element };
  }

  test('keeps its place, with no render, and ends its observer with its component', () => {
    const { observers, scroll } = fakeIntersections();
    const { made, next, element } = showCarousel();
    advance(2000);
    act(() => scroll(element, false));
    advanceTo(MINUTE);
    act(() => scroll(element, true));
    advance(4000);
    expect([next.times, made.take()]).toEqual([[MINUTE + 3000], ['rendered']]);
    made.unmount();
    expect(observers.size).toBe(0);
  });

  test('stays paused if its ref is called anew, and follows another element', async () => {
    const { observers, scroll } = fakeIntersections();
    const { made, next, element } = showCarousel();
    act(() => scroll(element, false));
    act(() => [null, element].forEach((it) => made.result.ref(it)));
    await waitUntil(MINUTE);
    const other = document.createElement('p');
    act(() => made.result.ref(other));
    advance(5000);
    expect(next.times).toEqual([MINUTE + 5000]);
    expect([...observers].flatMap(({ elements }) => [...elements])).toEqual([other]);
  });
});
