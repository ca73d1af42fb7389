import { act, inRoot, isSolid2, signal } from '#host';
import * as solid from 'solid-js';
import * as web from 'solid-js/web';
import { timeout } from 'tickover';
import * as primitives from 'tickover/solid';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { noop, recorder } from '../../../test/support/tools.js';
import { takeWarnings } from './record.js';
import { asValue, FORMS, RESULTS } from './results.js';

/** Each keeps a timer going for as long as it lives. */
const PRIMITIVES = [
  ...RESULTS.map(({ name, create }) => [name, create]),
  ['createTimer', (given) => primitives.createTimer(noop, given(100), setInterval)],
  ['createTimeoutLoop', (given) => primitives.createTimeoutLoop(noop, given(100))],
  ['createIntervalCounter', (given) => primitives.createIntervalCounter(given(100))],
  ['createPolled', (given) => primitives.createPolled(Date.now, given(100))],
  ['createNow', (given) => primitives.createNow(given(100))],
  ['createTimeAgo', (given) => primitives.createTimeAgo(given(0))],
  ['createDebouncedCallback', (given) => primitives.createDebouncedCallback(noop, given(900))()],
  [
    'createDebouncedValue',
    (given) => primitives.createDebouncedValue(primitives.createIntervalCounter(100), given(900)),
  ],
  ['createAutosave', (given) => primitives.createAutosave(noop, given(900)).save(1)],
  ['createTimerGroup', () => timeout(noop, 900, { group: primitives.createTimerGroup() })],
  [
    'createTimerProgress',
    (given) => primitives.createTimerProgress(primitives.createCountdown(given(900))),
  ],
];

const inEffect = (work) => inRoot(() => solid.createEffect(noop, work));

describe.runIf(isSolid2)("in Solid 2's development build", () => {
  const SCOPES = [
    ['a ref', (work) => web.ref(() => work, document.createElement('canvas'))],
    ['onSettled', (work) => solid.onSettled(() => void work())],
  ];

  describe.each(SCOPES)('in %s', (_, inScope) => {
    const mount = (work) => inRoot(() => solid.createComponent(() => inScope(work), {}))[1];

    describe.each(FORMS)('given %s,', (_, given) => {
      test.each(PRIMITIVES)('%s runs, and ends with the component', async (_, create) => {
        const dispose = mount(() => create(given));
        await waitUntil(250);
        expect(vi.getTimerCount()).toBeGreaterThan(0);
        act(dispose);
        await waitUntil(300);
        expect(vi.getTimerCount()).toBe(0);
      });
    });

    test('an interval follows its delay, and ends with a component that goes at once', () => {
      const [delay, setDelay] = signal(100);
      const call = recorder();
      const dispose = mount(() => primitives.createInterval(call, delay));
      advance(100);
      setDelay(200);
      advance(200);
      act(dispose);
      expect([call.times, vi.getTimerCount()]).toEqual([[100, 300], 0]);
    });
  });

  test.each([
    ['a ref', SCOPES[0][1]],
    ['untrack', solid.untrack],
  ])('a timer made in %s ends when the memo around it runs again', (_, inScope) => {
    const [round, setRound] = signal(0);
    const call = recorder();
    inRoot(() =>
      solid.createMemo(() => (inScope(() => primitives.createLoop(call, 100)), round())),
    );
    advance(50);
    setRound(1);
    advance(100);
    expect(call.times).toEqual([0, 50, 150]);
  });

  describe("in an effect's callback, which has no owner,", () => {
    const NEVER_ENDS = expect.stringContaining('[NO_OWNER_CLEANUP]');

    test('the cleanup of a native timer is warned of', () => {
      inEffect(() => void solid.onCleanup(clearInterval.bind(null, setInterval(noop, 100))));
      expect(takeWarnings()).toEqual([NEVER_ENDS]);
    });

    describe.each(FORMS)('given %s,', (_, given) => {
      // What has no owner cannot be ended, so these must not share a clock with later tests.
      const ownClock = () => ({ clock: manualClock() });
      test.each([
        ...RESULTS.map(({ name, create }) => [name, () => create(given, ownClock())]),
        ['createTimer', () => primitives.createTimer(noop, given(100), setTimeout)],
        ['createTimeoutLoop', () => primitives.createTimeoutLoop(noop, given(null))],
        ['createPolled', () => primitives.createPolled(noop, given(100), 0, ownClock())],
        ['createNow', () => primitives.createNow(given(100), ownClock())],
        ['createTimeAgo', () => primitives.createTimeAgo(given(0), ownClock())],
        ['createDebouncedValue', () => primitives.createDebouncedValue(noop, given(100))],
        ['createTimerGroup', primitives.createTimerGroup],
      ])('%s is warned of, once', async (_, create) => {
        let made;
        inEffect(() => void (made = create()));
        await waitUntil(200);
        made?.stop?.();
        expect(takeWarnings()).toEqual([NEVER_ENDS]);
      });
    });

    test("makeTimer is not warned of, since what it returns is the effect's cleanup", () => {
      const [, dispose] = inEffect(() => primitives.makeTimer(noop, 100, setInterval));
      act(dispose);
      expect([takeWarnings(), vi.getTimerCount()]).toEqual([[], 0]);
    });
  });
});

test.each(RESULTS)('$name at module level is not warned of', async ({ create }) => {
  const made = create(asValue);
  await waitUntil(100);
  made.stop();
  expect(takeWarnings()).toEqual([]);
});
