import { act, mount, name } from '#host';
import { backoff, pageHidden, TimeoutError, whenFinished } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../support/time.js';
import { fail, recorder, setPageHidden, slowTask } from '../support/tools.js';

/** StrictMode starts a run, aborts it and starts it again. Only the one that stands is of interest. */
function start(kind, task, schedule, options) {
  const made = mount(kind, task, schedule, options);
  if (task.signals?.[0]?.aborted) [task.times, task.signals].forEach((list) => list.shift());
  return made;
}

describe.each(['loop', 'poll'])('a %s', (kind) => {
  test('waits from the end of each run', async () => {
    const task = slowTask(300);
    const made = start(kind, task, 100);
    await waitUntil(800);
    expect([task.times, made.read('count')]).toEqual([[0, 400, 800], 3]);
  });

  test('gives every run of a synchronous task in one step of time', () => {
    const task = recorder();
    start(kind, task, 100);
    advance(300);
    expect(task.times).toEqual([0, 100, 200, 300]);
  });

  test('waits first with immediate: false', async () => {
    const task = slowTask(10);
    start(kind, task, [100, 200, 300], { immediate: false });
    await waitUntil(950);
    expect(task.times).toEqual([100, 310, 620, 930]);
  });

  test('repeats the last entry of a list, and a new list leaves the wait alone', async () => {
    const task = recorder();
    const made = start(kind, task, [100, 200]);
    await waitUntil(350);
    made.set([1, 1000]);
    await waitUntil(1500);
    expect(task.times).toEqual([0, 100, 300, 500, 1500]);
  });

  test('carries its wait over to a new delay', async () => {
    const task = recorder();
    const made = start(kind, task, 1000);
    await waitUntil(250);
    made.set(2000);
    await waitUntil(3750);
    expect(task.times).toEqual([0, 1750, 3750]);
  });

  test.each([
    ['null', (made) => made.set(null)],
    ['stop()', (made) => act(made.handle.stop)],
    ['unmount', (made) => made.unmount()],
  ])('aborts the run in flight on %s, and schedules nothing', async (_, switchOff) => {
    const task = slowTask(300, () => fail());
    const onError = vi.fn();
    const made = start(kind, task, 100, { onError });
    await waitUntil(100);
    switchOff(made);
    expect(task.signals[0].aborted).toBe(true);
    await waitUntil(300);
    expect([task.times, vi.getTimerCount(), onError.mock.calls]).toEqual([[0], 0, []]);
  });

  test('is one loop after off and on during a run', async () => {
    const task = slowTask(300);
    const made = start(kind, task, 100);
    await waitUntil(50);
    made.set(null);
    made.set(100);
    await waitUntil(900);
    expect(task.times).toEqual([0, 50, 450, 850]);
  });

  test.each([
    ['pause()', (made) => act(made.handle.pause), (made) => act(made.handle.resume)],
    ['false', (made) => made.set(false), (made) => made.set(100)],
  ])('lets the run finish on %s, and keeps its progress', async (_, pause, resume) => {
    const task = slowTask(300);
    const made = start(kind, task, 100);
    await waitUntil(100);
    pause(made);
    await waitUntil(1000);
    expect([task.signals[0].aborted, made.read('status')]).toEqual([false, 'paused']);
    resume(made);
    await waitUntil(1425);
    pause(made);
    await waitUntil(2000);
    resume(made);
    await waitUntil(2100);
    expect(task.times).toEqual([0, 1100, 2075]);
  });

  test('finishes when its schedule returns null', async () => {
    const onFinish = vi.fn();
    const task = slowTask(10, ({ count }) => ({ done: count === 2 }));
    const made = start(kind, task, ({ data }) => (data.done ? null : 100), { onFinish });
    const finished = whenFinished(made.handle);
    await waitUntil(1000);
    await finished;
    expect([task.times, made.read('status')]).toEqual([[0, 110], 'finished']);
    expect([vi.getTimerCount(), onFinish.mock.calls.length]).toEqual([0, 1]);
  });

  test('pauses until resume() when its schedule returns false', async () => {
    const task = slowTask(10);
    const made = start(kind, task, ({ count }) => count > 1 && 100);
    await waitUntil(500);
    expect(made.read('status')).toBe('paused');
    act(made.handle.resume);
    await waitUntil(610);
    expect(task.times).toEqual([0, 500, 610]);
  });

  test('finishes, and reports it, when its schedule throws', async () => {
    const onError = vi.fn();
    const made = start(kind, slowTask(10), (last) => fail(last.count), { onError });
    await waitUntil(500);
    expect([made.read('status'), onError.mock.calls]).toEqual(['finished', [[1]]]);
  });

  test('can be stopped by its own task', async () => {
    const task = recorder(({ count }) => count === 2 && made.handle.stop());
    const made = start(kind, task, 100);
    await waitUntil(1000);
    expect([task.times, made.read('status'), vi.getTimerCount()]).toEqual([[0, 100], 'stopped', 0]);
  });

  test('counts a synchronous throw as a failure, and goes on', async () => {
    const onError = vi.fn();
    const task = recorder(({ count }) => fail(count));
    start(kind, task, backoff({ every: 100 }), { onError });
    await waitUntil(600);
    expect(task.times).toEqual([0, 200, 600]);
    expect(onError.mock.calls).toEqual([[1], [2], [3]]);
  });

  test('aborts a run that never answers, and goes on', async () => {
    const onError = vi.fn();
    const task = slowTask(1e9);
    start(kind, task, 100, { timeout: 500, onError });
    await waitUntil(600);
    expect(task.times).toEqual([0, 600]);
    expect(task.signals[0].reason).toBeInstanceOf(TimeoutError);
    expect(onError.mock.calls).toEqual([[task.signals[0].reason]]);
  });

  test.each([
    ['ten periods', 10_500, [0, 10_500, 11_500]],
    ['a tenth of a period', 600, [0, 1000]],
  ])('counts %s of a hidden page as waited', async (_, shownAt, times) => {
    const task = recorder();
    start(kind, task, 1000, { pauseWhen: pageHidden });
    await waitUntil(500);
    act(() => setPageHidden(true));
    await waitUntil(shownAt);
    act(() => setPageHidden(false));
    await waitUntil(times.at(-1));
    expect(task.times).toEqual(times);
  });
});

describe('a poll', () => {
  const FIELDS = ['data', 'error', 'isFetching', 'failures', 'updatedAt'];
  const stateOf = (made) => FIELDS.map(made.read);

  test('backs off, and keeps its data through failures', async () => {
    const task = slowTask(0, ({ count }) => (count > 1 && count < 5 ? fail('down') : count));
    const made = start('poll', task, backoff({ every: 1000, max: 5000 }));
    expect(stateOf(made)).toEqual([undefined, undefined, true, 0, undefined]);
    await waitUntil(11_000);
    expect(stateOf(made)).toEqual([1, 'down', false, 3, 0]);
    await waitUntil(12_500);
    expect(stateOf(made)).toEqual([5, undefined, false, 0, expect.closeTo(12_000, -2)]);
    await waitUntil(13_500);
    // A host makes a nested wait of 0 one of 1 ms.
    const waits = task.times.slice(1).map((time, index) => time - task.times[index]);
    expect(waits).toEqual([1000, 2001, 4001, 5001, 1001]);
  });

  test('hands each run the previous result', async () => {
    const made = start('poll', ({ previous = '' }) => `${previous}x`, 100);
    await waitUntil(200);
    expect(made.read('data')).toBe('xxx');
  });

  test('ignores the answer of a run that was switched off', async () => {
    const made = start('poll', slowTask(300), 100);
    await waitUntil(500);
    made.set(null);
    await waitUntil(1000);
    expect(stateOf(made)).toEqual([1, undefined, false, 0, 300]);
  });

  test('abandons the run in flight on refresh()', async () => {
    const task = slowTask(300);
    const made = start('poll', task, 100);
    await waitUntil(200);
    act(made.handle.refresh);
    await waitUntil(499);
    expect([made.read('data'), task.signals[0].aborted]).toEqual([undefined, true]);
    await waitUntil(600);
    expect([made.read('data'), task.times]).toEqual([2, [0, 200, 600]]);
  });
});

describe.skipIf(name === 'core')('a poll whose key changes', () => {
  test('never shows the old answer', async () => {
    const task = slowTask(300, ({ signal, previous }) => [task.signals.indexOf(signal), previous]);
    const made = start('poll', task, 100, { key: 'old' });
    await waitUntil(500);
    made.set(100, { key: 'new' });
    await waitUntil(799);
    expect([made.read('data'), task.signals[1].aborted]).toEqual([undefined, true]);
    await waitUntil(800);
    expect(made.read('data')).toEqual([2, undefined]);
  });

  test('makes one request when it is switched on with it, and none when switched off', async () => {
    const task = slowTask(300);
    const made = start('poll', task, null);
    made.set(100, { key: 7 });
    await waitUntil(350);
    made.set(null, { key: undefined });
    expect([task.times, made.read('data')]).toEqual([[0], undefined]);
  });

  test('runs again even if it had finished', async () => {
    const task = slowTask(10);
    const once = ({ count }) => count < 1 || null;
    const made = start('poll', task, once, { key: 1 });
    await waitUntil(100);
    made.set(once, { key: 2 });
    await waitUntil(200);
    expect([task.times, made.read('status')]).toEqual([[0, 100], 'finished']);
  });

  test('runs again if its schedule had paused it, and not if its user had', async () => {
    const task = slowTask(10);
    const once = () => false;
    const made = start('poll', task, once, { key: 1 });
    await waitUntil(100);
    made.set(once, { key: 2 });
    await waitUntil(200);
    act(made.handle.pause);
    made.set(once, { key: 3 });
    await waitUntil(300);
    expect([task.times, made.read('status')]).toEqual([[0, 100], 'paused']);
  });

  test.each([
    [
      ['balance', 5n],
      ['balance', 6n],
    ],
    [new Set([1]), new Set([2])],
    [new URLSearchParams('page=1'), new URLSearchParams('page=2')],
  ])('tells %o from %o', async (one, other) => {
    const task = slowTask(10);
    const made = start('poll', task, 1000, { key: one });
    await waitUntil(100);
    made.set(1000, { key: other });
    expect([task.times, made.read('data')]).toEqual([[0, 100], undefined]);
  });

  test('takes an equal list or object for the same key', async () => {
    const task = slowTask(10);
    const made = start('poll', task, 1000, { key: ['job', { id: 1 }] });
    await waitUntil(100);
    made.set(1000, { key: ['job', { id: 1 }] });
    expect([task.times, made.read('data')]).toEqual([[0], 1]);
  });
});

describe('a debounced function', () => {
  test('calls once, with the last arguments, after the last call', () => {
    const callback = vi.fn();
    const { handle } = mount('debounce', callback, 100);
    handle('a');
    advance(99);
    handle('b', 2);
    advance(99);
    expect([handle.pending(), callback.mock.calls]).toEqual([true, []]);
    advance(1);
    expect([handle.pending(), callback.mock.calls]).toEqual([false, [['b', 2]]]);
  });

  test('can be flushed and cancelled', () => {
    const callback = vi.fn();
    const { handle } = mount('debounce', callback, 100);
    handle.flush();
    handle('flushed');
    handle.flush();
    handle.flush();
    handle('cancelled');
    handle.cancel();
    handle.flush();
    expect([callback.mock.calls, vi.getTimerCount()]).toEqual([[['flushed']], 0]);
  });

  test('carries over to a new delay, and makes no call of its own', () => {
    const callback = recorder();
    const made = mount('debounce', callback, 1000);
    made.handle();
    advance(250);
    made.set(2000);
    advance(5000);
    [500, null, 500].forEach((delay) => made.set(delay));
    advance(5000);
    expect(callback.times).toEqual([1750]);
  });

  test('drops calls while its delay is null', () => {
    const callback = recorder();
    const made = mount('debounce', callback, null);
    made.handle();
    made.set(100);
    expect([made.handle.pending(), vi.getTimerCount()]).toEqual([false, 0]);
  });

  test('drops its pending call on unmount', () => {
    const made = mount('debounce', fail, 100);
    made.handle();
    made.unmount();
    expect([made.handle.pending(), vi.getTimerCount()]).toEqual([false, 0]);
  });
});
