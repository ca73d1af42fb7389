import { backoff, loop, poll } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { fail, noop, recorder, slowTask, toggle } from '../../../../test/support/tools.js';

const wait = (ms) => vi.advanceTimersByTimeAsync(ms);

describe('a loop', () => {
  test('lets a failure surface, and goes on', () => {
    const task = recorder(({ count }) => count === 2 && fail('second'));
    loop(task, 100);
    expect(() => vi.advanceTimersByTime(200)).toThrow('second');
    expect(task.times).toEqual([0, 100, 200]);
  });

  test('gives its schedule the runs so far', () => {
    const schedule = vi.fn(() => 100);
    loop(({ count }) => (count === 2 ? fail() : `run ${count}`), schedule, { onError: noop });
    vi.advanceTimersByTime(200);
    expect(schedule.mock.calls.flat()).toEqual([
      { count: 1, failures: 0, data: 'run 1' },
      { count: 2, failures: 1, data: 'run 1', error: new Error('failed') },
      { count: 3, failures: 0, data: 'run 3' },
    ]);
  });

  test('runs at most once a millisecond', () => {
    const clock = manualClock();
    const looping = loop(noop, 0, { clock });
    clock.advance(5);
    expect(looping.count).toBe(6);
  });

  test.each([0, 2])('finishes once run %i has settled, given that many times', async (times) => {
    const [task, onFinish] = [slowTask(10), recorder()];
    const looping = loop(task, 100, { times, onFinish });
    await wait(1000);
    expect([task.times.length, looping.count, looping.status]).toEqual([times, times, 'finished']);
    expect(onFinish.times).toEqual([times && 120]);
  });

  test('runs at once on fire(), unless a run is in flight or it is not alive', async () => {
    const task = slowTask(50);
    const looping = loop(task, 100, { times: 3 });
    for (const ms of [10, 50, 60, 100]) {
      await wait(ms);
      looping.fire();
    }
    expect(task.times).toEqual([0, 60, 120]);
  });

  test('starts afresh on restart(), and forgets its count on stop()', async () => {
    const task = slowTask(50);
    const looping = loop(task, 100);
    await wait(160);
    looping.restart();
    expect([task.times, task.signals[1].aborted, looping.count]).toEqual([[0, 150, 160], true, 1]);
    looping[Symbol.dispose]();
    expect([looping.status, looping.count]).toEqual(['stopped', 0]);
  });

  test('keeps the progress of its wait through pause() and start()', () => {
    const task = recorder();
    const looping = loop(task, 100);
    vi.advanceTimersByTime(25);
    looping.pause();
    vi.advanceTimersByTime(975);
    looping.start();
    vi.advanceTimersByTime(75);
    expect(task.times).toEqual([0, 1075]);
  });

  test('counts time under a condition as waited, after resume() too', () => {
    const hidden = toggle();
    const task = recorder();
    const looping = loop(task, 100, { pauseWhen: hidden });
    looping.pause();
    hidden.set(true);
    looping.resume();
    vi.advanceTimersByTime(500);
    hidden.set(false);
    expect(task.times).toEqual([0, 500]);
  });

  test('schedules nothing if its schedule stops it', () => {
    const looping = loop(noop, () => looping.stop() ?? 100, { autoStart: false });
    looping.start();
    expect([looping.status, vi.getTimerCount()]).toEqual(['stopped', 0]);
  });

  test('takes the options of a timer for its wait', () => {
    const task = recorder();
    const looping = loop(task, 130, { tolerance: 100 });
    looping.setOptions({ onDelayChange: 'next-tick' });
    looping.setDelay(1000);
    vi.advanceTimersByTime(1200);
    expect(task.times).toEqual([0, 200, 1200]);
  });

  test('leaves no timeout behind a run that answers in time', async () => {
    const task = slowTask(10);
    loop(task, () => null, { timeout: 500 });
    await wait(10);
    expect([vi.getTimerCount(), task.signals[0].aborted]).toEqual([0, false]);
  });

  test('names a bad answer of its schedule, and finishes', () => {
    const onError = vi.fn();
    expect(loop(noop, () => NaN, { onError }).status).toBe('finished');
    expect(onError.mock.calls).toEqual([[new TypeError('tickover: invalid delay: NaN')]]);
  });

  test.each([
    ['callback: null', () => loop(null, 1)],
    ['delay: -1', () => loop(noop, -1)],
    ['delay: -1', () => loop(noop, () => -1, { onError: fail }) && vi.runAllTimers()],
    ['delay: null', () => poll(noop, [1, null])],
    ['schedule: []', () => poll(noop, [])],
    ['timeout: -1', () => poll(noop, 1, { timeout: -1 })],
  ])('names an invalid %s', (message, create) => {
    expect(create).toThrow(`tickover: invalid ${message}`);
  });
});

describe('a poll', () => {
  test('calls listeners when a run starts and when it settles', async () => {
    const job = poll(slowTask(10), 100, { autoStart: false });
    const seen = [];
    job.subscribe(() => seen.push([job.isFetching, job.data]));
    job.start();
    await wait(110);
    // prettier-ignore
    expect(seen).toEqual([[true, undefined], [false, 1], [true, 1]]);
  });

  test('stores a failure, and does not let it surface', async () => {
    const job = poll(slowTask(1000), 100, { timeout: 50 });
    await wait(60);
    expect(String(job.error)).toBe('TimeoutError: tickover: timed out after 50 ms');
  });

  test('dates its data by its clock', () => {
    expect(poll(noop, 100, { clock: manualClock({ wallTime: 42 }) }).updatedAt).toBe(42);
  });

  test.each([
    ['paused', (job) => job.pause(), [100, 200], 'paused'],
    ['stopped', (job) => job.stop(), [100], 'stopped'],
    ['finished', (job) => job.setOptions({ times: 1 }), [100, 250], 'finished'],
  ])('handles refresh() while %s', (name, hold, times, status) => {
    const task = recorder();
    const job = poll(task, 100, { immediate: false });
    vi.advanceTimersByTime(150);
    hold(job);
    vi.advanceTimersByTime(name === 'finished' ? 100 : 50);
    job.refresh();
    vi.advanceTimersByTime(1000);
    expect([task.times, job.status]).toEqual([times, status]);
  });
});

describe('refresh()', () => {
  test('replaces the last of its runs, if that is in flight', async () => {
    const job = poll(slowTask(10), 100, { times: 1 });
    job.refresh();
    await wait(500);
    expect([job.data, job.status]).toEqual([2, 'finished']);
  });

  test('makes no run with times: 0', () => {
    const task = recorder();
    const job = poll(task, 100, { times: 0 });
    job.refresh();
    expect([task.times, job.status]).toEqual([[], 'finished']);
  });
});

describe('a paused loop', () => {
  test('that its schedule paused counts the wait after a fire()', async () => {
    const task = recorder();
    const job = loop(task, ({ count }) => count > 1 && 400);
    await vi.advanceTimersByTimeAsync(1000);
    job.fire();
    await vi.advanceTimersByTimeAsync(1000);
    job.resume();
    job.stop();
    expect(task.times).toEqual([0, 1000, 2000]);
  });

  test.each(['fire', 'refresh'])('runs on %s(), even with times: 0', (control) => {
    const task = recorder();
    poll(task, false, { times: 0 })[control]();
    expect(task.times).toEqual([0]);
  });

  test('that has no runs left finishes when it is resumed, and not before', () => {
    const job = loop(noop, () => false);
    job.setOptions({ times: 1 });
    expect(job.status).toBe('paused');
    job.resume();
    expect(job.status).toBe('finished');
  });

  test('that is to wait first asks its schedule only once it runs', () => {
    const schedule = vi.fn(() => 100);
    const job = loop(noop, schedule, { immediate: false, pauseWhen: true });
    expect(schedule).not.toHaveBeenCalled();
    job.setOptions({ pauseWhen: false });
    expect(schedule).toHaveBeenCalledTimes(1);
  });
});

test('a finished loop runs again after null and a number, and not after a number alone', () => {
  const task = recorder();
  const job = loop(task, 100, { times: 1 });
  job.setDelay(200);
  expect([task.times.length, job.status]).toEqual([1, 'finished']);
  job.setDelay(null);
  job.setDelay(200);
  expect(task.times).toHaveLength(2);
});

test('a stopped loop stays so through null and a number', () => {
  const job = loop(noop, 100, { autoStart: false });
  job.setDelay(null);
  job.setDelay(200);
  expect(job.status).toBe('stopped');
});

test.each([false, null])(
  'a schedule that stops its loop and answers %o leaves it stopped',
  (answer) => {
    const job = loop(noop, () => (job.stop(), answer), { autoStart: false });
    job.start();
    expect(job.status).toBe('stopped');
  },
);

describe("a poll's error", () => {
  test.each(['stop', 'restart'])(
    'goes with its failures on %s(), and its data stays',
    async (control) => {
      const job = poll(
        slowTask(10, ({ count }) => (count === 1 ? 'good' : fail())),
        100,
      );
      await wait(120);
      expect([job.error, job.failures]).toEqual([new Error('failed'), 1]);
      job[control]();
      expect([job.error, job.failures, job.data]).toEqual([undefined, 0, 'good']);
    },
  );

  test('is given to its schedule', () => {
    const task = recorder(({ count }) => count === 1 && fail({ retryAfter: 700 }));
    poll(task, ({ error }) => error?.retryAfter ?? 100);
    vi.advanceTimersByTime(800);
    expect(task.times).toEqual([0, 700, 800]);
  });
});

describe('isLoading', () => {
  test.each([
    ['a result', noop],
    ['a failure', () => fail()],
  ])('lasts until %s, and does not come back for later runs', async (_, answer) => {
    const job = poll(slowTask(10, answer), 100);
    const seen = [job.isLoading];
    job.subscribe(() => seen.push(job.isLoading));
    await wait(115);
    expect([seen, job.isFetching]).toEqual([[true, false, false], true]);
  });

  test.each([
    [true, 100, { immediate: false }],
    [true, 100, { pauseWhen: true }],
    [false, null, {}],
    [false, 100, { autoStart: false }],
  ])('is %o with a schedule of %o and %o', (loading, schedule, options) => {
    const job = poll(noop, schedule, options);
    expect([job.isLoading, job.isFetching]).toEqual([loading, false]);
  });
});

describe('backoff', () => {
  const waits = (options, ...failures) => failures.map((it) => backoff(options)({ failures: it }));

  test('multiplies by its factor for each failure, up to max', () => {
    expect(waits({ every: 100, factor: 3, max: 1000 }, 0, 1, 2, 3, 5000)).toEqual([
      100, 300, 900, 1000, 1000,
    ]);
    expect(waits({ every: 0 }, 5000)).toEqual([0]);
  });

  test('applies jitter both ways, before max', () => {
    vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValue(0.75);
    expect(waits({ every: 100, jitter: 1, max: 250 }, 0, 0, 1)).toEqual([0, 150, 250]);
  });

  test.each([
    ['every: undefined', undefined],
    ['factor: -2', { every: 1, factor: -2 }],
    ['max: NaN', { every: 1, max: NaN }],
    ['jitter: 20', { every: 1, jitter: 20 }],
    ['jitter: -1', { every: 1, jitter: -1 }],
  ])('names an invalid %s', (message, options) => {
    expect(() => backoff(options)).toThrow(`tickover: invalid ${message}`);
  });
});
