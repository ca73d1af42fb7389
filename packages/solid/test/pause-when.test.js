import { act, inRoot, signal } from '#host';
import {
  createDebouncedCallback,
  createDebouncedValue,
  createIntervalCounter,
  createPolled,
  createStopwatch,
  createThrottledCallback,
  createThrottledValue,
  createTimeout,
} from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { noop, recorder, takeLogs, toggle } from '../../../test/support/tools.js';
import { each, fields, record } from './record.js';
import { asValue, RESULTS } from './results.js';

describe.each(RESULTS)('pauseWhen of $name', ({ create, later }) => {
  test.each([
    [true, 'paused'],
    [[false, true], 'paused'],
    [false, 'running'],
    [[null, undefined, false], 'running'],
  ])('as %j is %s from the start', (pauseWhen, status) => {
    const [runs] = inRoot(() => record(fields(create(asValue, { pauseWhen }), 'status')));
    expect([runs.take(), vi.getTimerCount() > 0]).toEqual([each([status]), status === 'running']);
  });

  test.each([
    ['an accessor', (held) => held],
    ['a list with an accessor', (held) => [false, toggle(), held]],
    ['an accessor of a list', (held) => () => [null, held()]],
    ['an accessor of a condition', (held) => () => held() && toggle(true)],
  ])('follows %s', async (_, given) => {
    const [held, setHeld] = signal(true);
    const [[made, runs]] = inRoot(() => {
      const result = create(asValue, { pauseWhen: given(held) });
      return [result, record(() => [held(), result.status])];
    });
    expect([runs.take(), vi.getTimerCount()]).toEqual([each([true, 'paused']), 0]);
    for (const next of [false, true, false]) {
      setHeld(next);
      expect(runs.take()).toEqual(each([next, next ? 'paused' : 'running']));
    }
    await waitUntil(1500);
    expect(fields(made, ...Object.keys(later))()).toEqual(Object.values(later));
  });
});

test('a stopwatch counts only while a prop says so', () => {
  const [running, setRunning] = signal(true);
  const [{ elapsed }] = inRoot(() => createStopwatch({ every: 100, pauseWhen: () => !running() }));
  for (const next of [false, true, false]) {
    advance(250);
    setRunning(next);
  }
  advance(1000);
  expect(elapsed()).toBe(500);
});

test('it runs only when every reason has gone, pause() included', () => {
  const [hovered, setHovered] = signal(true);
  const hidden = toggle(true);
  const call = recorder();
  const [timer] = inRoot(() => createTimeout(call, 100, { pauseWhen: [hovered, hidden] }));
  act(timer.pause);
  for (const release of [() => setHovered(false), () => hidden.set(false), timer.resume]) {
    advance(1000);
    act(release);
  }
  advance(100);
  expect(call.times).toEqual([3100]);
});

test('a condition beside an accessor is subscribed to once, and let go at the end', () => {
  const [hovered, setHovered] = signal(false);
  const hidden = toggle();
  const subscribe = vi.spyOn(hidden, 'subscribe');
  const [, dispose] = inRoot(() =>
    createTimeout(noop, 100, { pauseWhen: () => [hovered(), hidden] }),
  );
  [true, false, true].forEach(setHovered);
  dispose();
  expect([subscribe.mock.calls.length, hidden.listeners.size]).toEqual([1, 0]);
});

test('an accessor that gives what is no reason pauses, and is named once', () => {
  const [reason, setReason] = signal('yes');
  const [timer] = inRoot(() => createTimeout(noop, 100, { pauseWhen: reason }));
  setReason('yes');
  expect([timer.status, takeLogs()]).toEqual([
    'paused',
    [expect.stringContaining('pauseWhen: "yes"')],
  ]);
  setReason(false);
  expect(timer.status).toBe('running');
});

test.each([
  [
    'createPolled',
    (call, options) => createPolled(() => performance.now() && call(), 100, 0, options),
  ],
  ['createDebouncedCallback', (call, options) => createDebouncedCallback(call, 100, options)()],
  ['createThrottledCallback', (call, options) => createThrottledCallback(call, 100, options)()],
])('%s waits while an accessor is true', (_, create) => {
  const [held, setHeld] = signal(false);
  const call = recorder();
  inRoot(() => create(call, { pauseWhen: held, leading: false }));
  advance(40);
  setHeld(true);
  advance(1000);
  setHeld(false);
  advance(60);
  expect(call.times).toEqual([1100]);
});

test.each([
  ['createIntervalCounter', (_, options) => createIntervalCounter(100, options)],
  ['createDebouncedValue', (source, options) => createDebouncedValue(source, 100, options)],
  ['createThrottledValue', (source, options) => createThrottledValue(source, 100, options)],
])('%s stays as it is while an accessor is true', (_, create) => {
  const [held, setHeld] = signal(true);
  const [source, setSource] = signal(0);
  const [value] = inRoot(() => create(source, { pauseWhen: held, leading: false }));
  setSource(1);
  advance(1000);
  expect(value()).toBe(0);
  setHeld(false);
  advance(100);
  expect(value()).toBe(1);
});
