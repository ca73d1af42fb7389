import { inRoot, isSolid2, observe, signal } from '#host';
import { createMemo } from 'solid-js';
import {
  createCountdown,
  createDeadline,
  createIdle,
  createInterval,
  createIntervalCounter,
  createLoop,
  createNow,
  createPolled,
  createPolledAsync,
  createStopwatch,
  createTimeout,
} from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { noop, recorder, slowTask } from '../../../test/support/tools.js';
import { each, record, takeWarnings } from './record.js';

const FED_BACK = expect.stringContaining('[EFFECT_WRITES_OWN_SOURCE]');

describe.each([
  ['directly', (read) => read],
  ['through a memo', createMemo],
])('an accessor that reads its own primitive %s', (_, derive) => {
  /** `create` gets an accessor of `read(itself)`, which is declared after it. */
  function knot(create, read) {
    return inRoot(() => {
      const made = create(() => derived());
      const derived = derive(() => read(made));
      return made;
    })[0];
  }

  test('finishes a poll on its data, and starts over for a new key', async () => {
    const [key, setKey] = signal('a');
    const fetcher = slowTask(10, ({ count }) => ({ done: count === 2 }));
    const job = knot(
      (schedule) => createPolledAsync(fetcher, schedule, { key }),
      (it) => (it.data()?.done ? null : 100),
    );
    await waitUntil(1000);
    expect([fetcher.times, job.data(), vi.getTimerCount()]).toEqual([[0, 110], { done: true }, 0]);
    setKey('b');
    expect([job.data(), job.status]).toEqual([undefined, 'running']);
    await waitUntil(2000);
    expect([fetcher.times, job.data()]).toEqual([[0, 110, 1000, 1110], { done: true }]);
  });

  test('pauses a poll on its data, until a refresh brings other data', async () => {
    const fetcher = slowTask(10);
    const job = knot(
      (schedule) => createPolledAsync(fetcher, schedule),
      (it) => it.data() !== 2 && 100,
    );
    await waitUntil(1000);
    expect(job.status).toBe('paused');
    job.refresh();
    await waitUntil(1150);
    expect(fetcher.times).toEqual([0, 110, 1000, 1110]);
  });

  test('slows a poll by its failures', async () => {
    const fetcher = slowTask(10, () => Promise.reject(new Error('down')));
    knot(
      (schedule) => createPolledAsync(fetcher, schedule),
      (it) => 100 * (it.failures() + 1),
    );
    await waitUntil(1000);
    expect(fetcher.times).toEqual([0, 210, 520, 930]);
  });

  test.each([
    ['createInterval', createInterval, (it) => it.count, [100, 300, 600], []],
    // Starting makes a run, which changes the delay that started it. Solid 2 points that out.
    ['createLoop', createLoop, (it) => it.count, [0, 200, 500, 900], isSolid2 ? [FED_BACK] : []],
  ])('slows %s by its count', async (_, create, count, times, warnings) => {
    const call = recorder();
    knot(
      (delay) => create(call, delay),
      (it) => 100 * (count(it) + 1),
    );
    await waitUntil(900);
    expect(call.times).toEqual(times);
    expect(takeWarnings()).toEqual(warnings);
  });

  test.each([
    ['createIntervalCounter', createIntervalCounter],
    ['createPolled', (delay) => createPolled((count) => count + 1, delay, -1)],
  ])('pauses %s at a value', async (_, create) => {
    const seen = observe(knot(create, (value) => value() < 3 && 100));
    await waitUntil(1000);
    expect([seen, vi.getTimerCount()]).toEqual([[0, 1, 2, 3], 0]);
  });

  test('speeds a clock up near a time', async () => {
    const seen = observe(knot(createNow, (now) => (now() < 2000 ? 1000 : 250)));
    await waitUntil(2500);
    expect([...new Set(seen)]).toEqual([0, 1000, 2000, 2250, 2500]);
  });

  test.each([
    ['a stopwatch', createStopwatch, (it) => it.elapsed() >= 2000],
    ['a countdown', (options) => createCountdown(5000, options), (it) => it.remaining() <= 3000],
    ['an interval', (options) => createInterval(noop, 1000, options), (it) => it.count >= 2],
    ['idle', (options) => createIdle(2000, options), (it) => it.state() === 'idle'],
  ])('pauses %s through pauseWhen', async (_, create, read) => {
    const made = knot((pauseWhen) => create({ pauseWhen }), read);
    const seen = observe(() => [made.status, performance.now()]);
    await waitUntil(9000);
    expect(seen.flat()).toEqual(['running', 0, 'paused', 2000]);
  });

  test.each([createTimeout, createDeadline])(
    'leaves %o finished when it then gives false',
    async (create) => {
      const call = recorder();
      const made = knot(
        (delay) => create(call, delay),
        (it) => !it.count && 100,
      );
      await waitUntil(1000);
      expect([call.times, made.status]).toEqual([[100], 'finished']);
    },
  );
});

test('an accessor may name what is declared after the call, with readers in between', async () => {
  const fetcher = slowTask(10);
  const [runs] = inRoot(() => {
    const job = createPolledAsync(fetcher, () => delay(), { key: () => id() });
    const made = record(job.data);
    const [[delay], [id]] = [signal(100), signal('a')];
    return made;
  });
  await waitUntil(150);
  expect(runs.take().effect).toEqual([undefined, 1, 2]);
});

test('a new key lifts a pauseWhen that reads the count, with no run that shows it paused', async () => {
  const [key, setKey] = signal('a');
  const [runs] = inRoot(() => {
    const timer = createInterval(noop, 100, { key, pauseWhen: () => timer.count >= 2 });
    return record(() => `${timer.status} ${timer.count}`);
  });
  await waitUntil(1000);
  expect(runs.take().effect.at(-1)).toBe('paused 2');
  setKey('b');
  expect(runs.take()).toEqual(each('running 0'));
  takeWarnings();
});

test('a new key starts over a timer that switched itself off by its count', async () => {
  const [key, setKey] = signal('a');
  const callback = recorder();
  inRoot(() => {
    const timer = createInterval(callback, () => (timer.count < 2 ? 100 : null), { key });
  });
  await waitUntil(1000);
  setKey('b');
  await waitUntil(2000);
  expect(callback.times).toEqual([100, 200, 1100, 1200]);
  takeWarnings();
});
