import { act, actAsync, inRoot, observe, signal } from '#host';
import { untrack } from 'solid-js';
import { hydrate } from 'solid-js/web';
import * as timers from 'tickover/solid';
import { manualClock } from 'tickover/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { noop, takeLogs } from '../../../test/support/tools.js';
import { HOUR, MINUTE, NOON, world } from '../../core/test/server-clock/world.js';
import { provide } from './provide.js';

const { createCountdown, createNow, createTimeAgo, useClock } = timers;

const under = (props, create) => inRoot(() => provide(props, create))[0];

const makeThree = () => [
  createTimeAgo(NOON - 3 * MINUTE),
  createCountdown({ until: NOON + 2 * HOUR }).remaining,
  createNow(MINUTE),
];
const readAll = (accessors) => accessors.map((read) => read());

test('a manual clock moves every primitive, with no native timer', () => {
  const clock = manualClock({ wallTime: NOON });
  const called = new Set();
  const note = (name) => () => void called.add(name);
  const frames = vi.spyOn(globalThis, 'requestAnimationFrame');
  const [text, setText] = signal('a');
  const { paced, shown } = under({ clock }, () => {
    timers.makeTimer(note('makeTimer'), 1000, setTimeout);
    timers.createTimer(note('timer'), () => 1000, setInterval);
    timers.createTimeoutLoop(note('timeoutLoop'), () => 1000);
    timers.createTimeout(note('timeout'), 1000);
    timers.createInterval(note('interval'), 1000);
    timers.createDeadline(note('deadline'), NOON + 1000);
    timers.createLoop(note('loop'), 1000, { immediate: false });
    timers.createFrameLoop(note('frame'));
    const { wallNow } = useClock();
    return {
      paced: [
        timers.createDebouncedCallback(note('debounce'), 1000),
        timers.createThrottledCallback(note('throttle'), 1000, { leading: false }),
        timers.createAutosave(note('autosave'), 1000).save,
      ],
      shown: [
        timers.createIntervalCounter(20_000),
        timers.createPolled(() => wallNow() - NOON, 1000),
        timers.createPolledAsync(({ count }) => count, 20_000).data,
        createCountdown(90_000).remaining,
        timers.createStopwatch().elapsed,
        createNow(),
        createTimeAgo(NOON, { locale: 'en' }),
        timers.createIdle(30_000).state,
        timers.createDebouncedValue(text, 1000),
        timers.createThrottledValue(text, 1000, { leading: false }),
        timers.createTimerProgress(timers.createTimeout(noop, 120_000)),
      ],
    };
  });
  const seen = observe(() => readAll(shown));
  setText('b');
  act(() => paced.forEach((call) => call()));
  expect([called.size, vi.getTimerCount()]).toEqual([0, 0]);

  act(() => clock.advance(60_000));
  expect([...called].sort().join()).toBe(
    'autosave,deadline,debounce,frame,interval,loop,makeTimer,throttle,timeout,timeoutLoop,timer',
  );
  // prettier-ignore
  expect(seen.at(-1)).toEqual([3, 60_000, 4, 30_000, 60_000, NOON + 60_000, '1 minute ago', 'idle', 'b', 'b', 0.5]);
  expect([vi.getTimerCount(), frames.mock.calls]).toEqual([0, []]);
});

test("an inner provider inherits what it leaves out, and a primitive's own option wins", () => {
  const own = { clock: manualClock({ wallTime: NOON + HOUR }), locale: 'en' };
  const texts = under({ clock: manualClock({ wallTime: NOON + MINUTE }), locale: 'de' }, () => [
    provide({}, () => createTimeAgo(NOON)),
    ...provide({ locale: 'es' }, () => [createTimeAgo(NOON), createTimeAgo(NOON, own)]),
  ]);
  expect(readAll(texts)).toEqual(['vor 1 Minute', 'hace 1 minuto', '1 hour ago']);
});

test('with no owner the defaults apply', () => {
  vi.setSystemTime(NOON);
  expect(useClock().wallNow()).toBe(NOON);
});

test.each([
  ['accessors on the provider', (place, create) => under(place, () => create({}))],
  ['accessors on the options', (place, create) => inRoot(() => create(place))[0]],
  [
    'reactive props',
    ({ locale, timeZone }, create) =>
      under(
        Object.defineProperties({}, { locale: { get: locale }, timeZone: { get: timeZone } }),
        () => create({}),
      ),
  ],
])('a locale and a zone are followed as %s', async (_, make) => {
  vi.setSystemTime(NOON + 2 * HOUR);
  const [place, setPlace] = signal(['en', 'UTC']);
  const [text, day] = make({ locale: () => place()[0], timeZone: () => place()[1] }, (options) => [
    createTimeAgo(NOON, { ...options, calendar: true }),
    createNow('day', options),
  ]);
  const [texts, days] = [observe(text), observe(day)];
  setPlace(['de', 'Asia/Tokyo']);
  await waitUntil(HOUR);
  expect(texts).toEqual(['2 hours ago', 'vor 2 Stunden', 'gestern']);
  expect(days).toEqual([NOON + 2 * HOUR, NOON + 3 * HOUR]);
});

test('it keeps its first clock, and warns once of another', () => {
  const [wallTime, setWallTime] = signal(0);
  const props = {
    get clock() {
      return manualClock({ wallTime: wallTime() });
    },
  };
  const time = under(props, () => createNow());
  expect(console.warn).not.toHaveBeenCalled();
  [HOUR, NOON].forEach(setWallTime);
  expect(time()).toBe(0);
  expect(console.warn.mock.calls).toEqual([[expect.stringContaining('reads its clock once')]]);
  console.warn.mockClear();
});

test.each([
  [{ timeZone: 'Mars/Olympus' }, 'Mars/Olympus'],
  [{ locale: 'en US' }, 'en US'],
  [{ serverNow: 'lately' }, 'lately'],
])('%j gets one error that names it, and the page stays up', (props, name) => {
  vi.setSystemTime(NOON);
  const row = () => [createNow('day'), createTimeAgo(0, { calendar: true })];
  const seen = observe(
    (
      (all) => () =>
        readAll(all)
    )(under(props, () => [...row(), ...row()])),
  );
  expect([seen.at(-1)[0], takeLogs()]).toEqual([NOON, [expect.stringContaining(name)]]);
});

/** Hydrates a provider. Returns the accessors that `create` made, and what they gave meanwhile. */
async function hydrated(props, create) {
  // What the server's hydration script leaves on the page.
  vi.stubGlobal('_$HY', { events: [], completed: new WeakSet(), r: {}, fe() {} });
  let made;
  function App() {
    const accessors = provide(props, create);
    made = [accessors, untrack(() => readAll(accessors))];
  }
  act(() => onTestFinished(hydrate(App, document.createElement('div'))));
  await waitUntil(performance.now());
  return made;
}

test('serverNow serves hydration, and the time is right at once afterwards', async () => {
  vi.setSystemTime(NOON + HOUR);
  const [accessors, during] = await hydrated({ serverNow: NOON, locale: 'de' }, makeThree);
  expect([during, readAll(accessors)]).toEqual([
    ['vor 3 Minuten', 2 * HOUR, NOON],
    ['vor 1 Stunde', HOUR, NOON + HOUR],
  ]);
});

test("until a server's clock answers, what has hydrated keeps serverNow, and the rest has no time", async () => {
  const { clock, pass } = world();
  const props = { clock, serverNow: NOON - HOUR, locale: 'de' };
  const [early, during] = await hydrated(props, makeThree);
  const late = under(props, makeThree);
  const seen = [early, late].map((accessors) => observe(() => readAll(accessors)));
  await actAsync(() => pass(50));
  expect(seen).toEqual([[during], [[undefined, undefined, undefined]]]);
  await actAsync(() => pass(50));
  const right = ['vor 3 Minuten', 2 * HOUR, NOON + 100];
  expect(seen.map((all) => all.at(-1))).toEqual([right, right]);
});
