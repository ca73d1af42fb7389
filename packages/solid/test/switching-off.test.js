import { act, inRoot, observe, signal } from '#host';
import { createMemo, createSignal } from 'solid-js';
import {
  createDeadline,
  createIdle,
  createInterval,
  createLoop,
  createPolledAsync,
  createTimeout,
} from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { waitUntil } from '../../../test/support/time.js';
import { fail, noop, recorder, slowTask } from '../../../test/support/tools.js';
import { nativeInterval } from './page.js';
import { changesIn, record, takeWarnings } from './record.js';
import { RESULTS } from './results.js';

/** `create` gets an accessor of `read(itself)`, which fails where it would freeze the tab. */
function selfReading(derive, create, read) {
  let reads = 0;
  return inRoot(() => {
    const made = create(() => (++reads < 500 ? derived() : fail(new Error('endless'))));
    const derived = derive(() => read(made));
    return made;
  })[0];
}

const ROUTES = [
  ['directly', (read) => read],
  ['through a memo', createMemo],
  ['through two memos', (read) => createMemo(createMemo(read))],
];

describe.each(ROUTES)('an accessor that reads its own primitive %s', (_, derive) => {
  const knot = (create, read) => selfReading(derive, create, read);
  const failing = () => slowTask(10, () => fail());

  test('stops a poll after three failures, keeps them, and lets restart() try again', async () => {
    const fetcher = failing();
    const job = knot(
      (schedule) => createPolledAsync(fetcher, schedule),
      (it) => (it.failures() < 3 ? 100 : null),
    );
    const failures = observe(job.failures);
    await waitUntil(1000);
    expect([fetcher.times, vi.getTimerCount()]).toEqual([[0, 110, 220], 0]);
    expect([changesIn(failures), job.error().message]).toEqual([[0, 1, 2, 3], 'failed']);
    expect(job.status).not.toBe('running');
    act(job.restart);
    await waitUntil(2000);
    expect([fetcher.times.slice(3), job.failures()]).toEqual([[1000, 1110, 1220], 3]);
  });

  test('starts a poll that has given up over for a new key', async () => {
    const [key, setKey] = signal('a');
    const fetcher = failing();
    knot(
      (schedule) => createPolledAsync(fetcher, schedule, { key }),
      (it) => (it.failures() < 2 ? 100 : null),
    );
    await waitUntil(1000);
    setKey('b');
    await waitUntil(2000);
    expect(fetcher.times).toEqual([0, 110, 1000, 1110]);
  });

  test('stops an interval at a count, which no reader sees go back', async () => {
    const call = recorder();
    const timer = knot(
      (delay) => createInterval(call, delay),
      (it) => (it.count < 2 ? 100 : null),
    );
    const [runs] = inRoot(() => record(() => timer.count));
    await waitUntil(1000);
    expect([call.times, timer.status, vi.getTimerCount()]).toEqual([[100, 200], 'paused', 0]);
    expect(Object.values(runs.take()).map(changesIn)).toEqual(Array(3).fill([0, 1, 2]));
  });

  test("lets a loop's last run finish", async () => {
    const task = slowTask(10);
    const looping = knot(
      (schedule) => createLoop(task, schedule),
      (it) => (it.count < 2 ? 100 : null),
    );
    await waitUntil(1000);
    expect([task.times, looping.count, task.signals[1].aborted]).toEqual([[0, 110], 2, false]);
    // Starting makes a run, which changes the count that the schedule read.
    expect(takeWarnings().filter((it) => !it.includes('EFFECT_WRITES_OWN_SOURCE'))).toEqual([]);
  });

  test.each([
    ['a timeout by its count', createTimeout, (it) => it.count],
    ['a timeout by its status', createTimeout, (it) => it.status === 'finished'],
    ['a deadline', createDeadline, (it) => it.count],
    ['idle', (onIdle, ms) => createIdle(ms, { onIdle }), (it) => it.state() === 'idle'],
  ])('switches %s off for good', async (_, create, isOver) => {
    const call = recorder();
    const made = knot(
      (delay) => create(call, delay),
      (it) => (isOver(it) ? null : 100),
    );
    await waitUntil(1000);
    expect([call.times, !!isOver(made), vi.getTimerCount()]).toEqual([[100], true, 0]);
  });

  test('forgets the count for a null that stays', async () => {
    const [open, setOpen] = signal(true);
    const timer = knot(
      (delay) => createInterval(noop, delay),
      (it) => (it.count < 5 && open() ? 100 : null),
    );
    await waitUntil(250);
    setOpen(false);
    expect([timer.status, timer.count]).toEqual(['stopped', 0]);
  });

  test.each(RESULTS.filter(({ name }) => !/Stopwatch|FrameLoop/.test(name)))(
    'leaves $name running when it merely looks at its status',
    async ({ create, later }) => {
      const made = knot(
        (look) => create((input) => () => (look(), input)),
        (it) => it.status,
      );
      await waitUntil(1500);
      expect(made.status).toBe(later.status);
    },
  );
});

test('a timer that has kept its count starts over after a null for another reason', async () => {
  const [open, setOpen] = signal(true);
  const call = recorder();
  selfReading(
    (read) => read,
    (delay) => createInterval(call, delay),
    (it) => (open() && it.count < 2 ? 100 : null),
  );
  await waitUntil(1000);
  setOpen(false);
  setOpen(true);
  await waitUntil(2000);
  expect(call.times).toEqual([100, 200, 1100, 1200]);
});

test('an accessor that contradicts whatever status it finds comes to rest', async () => {
  const timer = selfReading(
    (read) => read,
    (delay) => createInterval(noop, delay),
    (it) => it.status === 'paused' && 100,
  );
  await waitUntil(1000);
  expect(['running', 'paused']).toContain(timer.status);
});

test('a plain signal stops the native timer that counts it up', async () => {
  const [count, setCount] = createSignal(0);
  const tick = () => setCount((it) => it + 1);
  inRoot(() => nativeInterval(tick, () => (count() < 2 ? 100 : null)));
  await waitUntil(1000);
  expect([count(), vi.getTimerCount()]).toEqual([2, 0]);
});
