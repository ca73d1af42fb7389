import { sleep, timeout, TimeoutError, timerGroup, whenFinished, withTimeout } from 'tickover';
import { describe, expect, test, vi } from 'vitest';
import { fail, noop } from '../../../../test/support/tools.js';

const never = () => new Promise(noop);

/** When and how `promise` settled, once every timer has run. */
async function outcome(promise) {
  const settled = promise.then(
    (value) => ({ at: performance.now(), value }),
    (error) => ({ at: performance.now(), error }),
  );
  await vi.runAllTimersAsync();
  return settled;
}

function abortedAt(ms) {
  const controller = new AbortController();
  setTimeout(() => controller.abort('enough'), ms);
  return controller.signal;
}

describe('sleep', () => {
  test.each([100, -5])('resolves after %i ms', async (ms) => {
    expect(await outcome(sleep(ms))).toEqual({ at: Math.max(ms, 0), value: undefined });
  });

  test('rejects with the reason of its signal, and leaves no timer', async () => {
    const signal = abortedAt(40);
    expect(await outcome(sleep(100, { signal }))).toEqual({ at: 40, error: 'enough' });
    expect(await outcome(sleep(100, { signal }))).toEqual({ at: 40, error: 'enough' });
  });

  test('rejects when its group is stopped', async () => {
    const group = timerGroup();
    const sleeping = sleep(100, { group, signal: new AbortController().signal });
    group.stopAll();
    await expect(sleeping).rejects.toMatchObject({ name: 'AbortError' });
  });

  test.each([NaN, null, false])('rejects a delay of %o by name', async (ms) => {
    await expect(sleep(ms)).rejects.toThrow(`tickover: invalid delay: ${ms}`);
  });
});

describe('withTimeout', () => {
  test.each([
    ['a promise', () => sleep(50).then(() => 'done'), { at: 50, value: 'done' }],
    ['a function', () => () => 'done', { at: 0, value: 'done' }],
    ['a rejection', () => sleep(50).then(() => fail('no')), { at: 50, error: 'no' }],
    ['a function that throws', () => () => fail('no'), { at: 0, error: 'no' }],
  ])('settles as %s does in time, and leaves no timer', async (_, work, expected) => {
    expect(await outcome(withTimeout(work(), 100))).toEqual(expected);
    expect(performance.now()).toBe(expected.at);
  });

  test('does not abort work that ended in time', async () => {
    const { value: signal } = await outcome(withTimeout((given) => given, 100));
    expect(signal.aborted).toBe(false);
  });

  test('rejects with a TimeoutError, and aborts the work with it', async () => {
    let signal;
    const work = (given) => sleep(500, { signal: (signal = given) });
    const { at, error } = await outcome(withTimeout(work, 100));
    expect([at, error.name, error instanceof TimeoutError]).toEqual([100, 'TimeoutError', true]);
    expect(signal.reason).toBe(error);
  });

  test('times out work that answers after the limit, within one step of time', async () => {
    const result = withTimeout(new Promise((resolve) => setTimeout(resolve, 101)), 100);
    vi.advanceTimersByTime(200);
    await expect(result).rejects.toThrow(TimeoutError);
  });

  test('rejects with the reason of its signal, and then starts no work', async () => {
    const options = { signal: abortedAt(40) };
    const work = vi.fn(never);
    const attempt = () => outcome(withTimeout(work, 100, options));
    expect([await attempt(), await attempt()]).toEqual(Array(2).fill({ at: 40, error: 'enough' }));
    expect(work).toHaveBeenCalledTimes(1);
  });

  test('handles the rejection of a promise that it no longer waits for', async () => {
    const late = sleep(500).then(fail);
    const result = withTimeout(late, 100, { signal: AbortSignal.abort('gone') });
    expect(await outcome(result)).toEqual({ at: 0, error: 'gone' });
  });

  test('rejects bad input by name', async () => {
    await expect(withTimeout(undefined, 1)).rejects.toThrow('invalid work: undefined');
    await expect(withTimeout(never, 'soon')).rejects.toThrow('invalid delay: "soon"');
  });
});

test('a TimeoutError has a message of its own', () => {
  expect(String(new TimeoutError())).toBe('TimeoutError: tickover: timed out');
});

describe('whenFinished', () => {
  test('waits through a pause and a restart, and resolves at once after', async () => {
    const timer = timeout(noop, 100);
    setTimeout(timer.pause, 10);
    setTimeout(timer.restart, 50);
    expect(await outcome(whenFinished(timer))).toEqual({ at: 150, value: undefined });
    expect(await outcome(whenFinished(timer))).toEqual({ at: 150, value: undefined });
  });

  test('rejects with an AbortError on stop(), and unsubscribes', async () => {
    const timer = timeout(noop, 100);
    const unsubscribe = vi.fn();
    const watched = {
      get status() {
        return timer.status;
      },
      subscribe: (listener) => timer.subscribe(listener) && unsubscribe,
    };
    setTimeout(timer.stop, 50);
    const { at, error } = await outcome(whenFinished(watched));
    expect([at, String(error)]).toEqual([50, 'AbortError: tickover: the timer was stopped']);
    expect(unsubscribe).toHaveBeenCalledTimes(1);
  });
});

test.each([
  ['sleep', (signal) => sleep(100, { signal })],
  ['withTimeout', (signal) => withTimeout(never, 100, { signal })],
])('%s rejects with an AbortError where a signal has no reason', async (_, start) => {
  const signal = Object.assign(new EventTarget(), { aborted: false });
  const promise = start(signal);
  signal.aborted = true;
  signal.dispatchEvent(new Event('abort'));
  await expect(promise).rejects.toMatchObject({ name: 'AbortError' });
  await expect(start(signal)).rejects.toMatchObject({ name: 'AbortError' });
});
