import { act, inRoot, observe, signal } from '#host';
import {
  createDebouncedCallback,
  createDebouncedValue,
  createFrameLoop,
  createIdle,
  createIntervalCounter,
  createThrottledCallback,
  createThrottledValue,
  createTimeAgo,
  createTimeout,
  createTimerAnimation,
  createTimerProgress,
} from 'tickover/solid';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { noop, recorder } from '../../../test/support/tools.js';
import { fields } from './record.js';
import { FORMS, RESULTS } from './results.js';

beforeEach(() => {
  const names = ['window', 'document', 'requestAnimationFrame', 'cancelAnimationFrame'];
  names.forEach((name) => vi.stubGlobal(name, undefined));
});

test("Solid's client build ticks with no DOM, as in a terminal", () => {
  const [count] = inRoot(() => createIntervalCounter(100));
  advance(200);
  expect(count()).toBe(2);
});

describe.each(FORMS)('with no DOM, given %s,', (_, given) => {
  test.each(RESULTS)('$name runs, and ends with its owner', async ({ create, later }) => {
    const [made, dispose] = inRoot(() => create(given));
    const seen = observe(fields(made, ...Object.keys(later)));
    await waitUntil(1500);
    expect(seen.at(-1)).toEqual(Object.values(later));
    dispose();
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([createDebouncedValue, createThrottledValue])('%o follows its source', (create) => {
    const [source, setSource] = signal('a');
    const seen = observe(inRoot(() => create(source, given(100)))[0]);
    setSource('b');
    advance(100);
    expect(seen).toEqual(['a', 'b']);
  });

  test.each([createDebouncedCallback, createThrottledCallback])('%o flushes on exit', (create) => {
    const call = recorder();
    const options = { leading: false, flushOnExit: true };
    const [paced, dispose] = inRoot(() => create(call, given(100), options));
    act(paced);
    advance(50);
    dispose();
    expect(call.times).toEqual([50]);
  });

  test('a label ages', () => {
    const seen = observe(inRoot(() => createTimeAgo(given(0), { locale: 'en' }))[0]);
    advance(60_000);
    expect(seen).toEqual(['now', '1 minute ago']);
  });

  test('activate() is the only activity', () => {
    const [{ state, activate }] = inRoot(() => createIdle(given(1000)));
    const seen = observe(state);
    advance(1000);
    act(activate);
    expect(seen).toEqual(['active', 'idle', 'active']);
  });

  test('a progress moves, and an animation leaves alone what cannot be animated', () => {
    const [progress] = inRoot(() => {
      const timer = createTimeout(noop, given(1000));
      createTimerAnimation(timer, { opacity: [0, 1] })({});
      return createTimerProgress(timer);
    });
    const seen = observe(progress);
    advance(500);
    expect(seen.at(-1)).toBeCloseTo(0.5, 1);
  });
});

test('with no DOM, the deltas of a frame loop add up to the time that has passed', () => {
  let total = 0;
  const call = recorder((delta) => (total += delta));
  inRoot(() => createFrameLoop(call));
  advance(1000);
  expect(call.times.length).toBeGreaterThan(50);
  expect(call.times.at(-1) - total).toBeLessThan(20);
});
