import { act } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { editor, editorOn, send } from '../support/editor.js';
import { advance, waitUntil } from '../support/time.js';
import { noop, recorder, setPageHidden, shiftWallTime } from '../support/tools.js';

const HOUR = 3_600_000;

const response = (status, headers) => new Response(null, { status, headers });
const errorWith = (fields) => Object.assign(new Error('no'), fields);
const busy = (after, more) => response(429, { 'Retry-After': after, ...more });

/** An editor whose calls give these answers at once, or reject with an `Error`. The last repeats. */
function answering(answers, options) {
  const store = recorder(async () => {
    const answer = answers[Math.min(store.times.length, answers.length) - 1];
    if (answer instanceof Error) throw answer;
    return answer;
  });
  return { ...editorOn({ store }, { onError: noop, ...options }), times: store.times };
}

describe('a result', () => {
  test.each([
    [{ data: null, error: { message: 'denied' } }, 'the save failed: "denied"'],
    [{ error: 'Too long' }, 'the save failed: "Too long"'],
    [{ ok: false, message: 'no' }, 'the save failed: "no"'],
    [{ success: false }, 'the save failed: {"success":false}'],
    [{ data: null, error: {}, status: 503 }, 'the server answered 503'],
    [{ id: 1, status: 500, headers: {} }, 'the server answered 500'],
    [{ response: response(502) }, 'the server answered 502'],
  ])('of %j is a failure', async (result, message) => {
    const note = answering([result]);
    note.save('a');
    await waitUntil(1000);
    expect(note.read('state')).toBe('failed');
    expect(note.read('error').message).toBe(`tickover: ${message}`);
    expect(note.read('error').cause).toBe(result);
  });

  test.each([
    [{ data: [], error: null }],
    [{ id: 0, error: 'a log entry' }],
    [{ id: 'job', success: false, ok: false }],
    [{ name: 'build', error: 'red' }],
    [{ status: 404, url: '/checked' }],
    [{ response: { status: 500 } }],
    [{ data: {}, response: response(200) }],
    ['error'],
    [null],
  ])('of %j is a success', async (result) => {
    const note = answering([result]);
    note.save('a');
    await waitUntil(1000);
    expect(note.status()).toEqual(['saved', undefined, 1000]);
  });

  test.each([
    ['a success', 200, (it) => it],
    ['a failure', 500, (it) => it],
    ['a field', 200, (it) => ({ response: it })],
    ['an error', 500, (it) => errorWith({ response: it })],
  ])('has the body of a Response in %s read away, and left to read', async (_, status, wrap) => {
    const chunks = ['"a', 'b', 'c"'];
    const pull = (body) =>
      chunks.length ? body.enqueue(new TextEncoder().encode(chunks.shift())) : body.close();
    const answer = new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), { status });
    answering([wrap(answer)]).save('a');
    await waitUntil(1500);
    expect(chunks).toEqual([]);
    expect(await answer.json()).toBe('abc');
  });
});

describe('a refusal', () => {
  test.each([
    response(400),
    { data: null, error: {}, status: 403 },
    { error: { status: 422 } },
    errorWith({ status: 404 }),
    errorWith({ response: { status: 409 } }),
    errorWith({ cause: { error: { status: 413 } } }),
  ])('such as %j is not sent again by itself', async (answer) => {
    const note = answering([answer], { key: 1 });
    note.save('a');
    await waitUntil(HOUR);
    expect([note.read('state'), vi.getTimerCount()]).toEqual(['failed', 0]);
    [true, false].forEach(setPageHidden);
    send('online');
    note.open(2);
    await waitUntil(2 * HOUR);
    expect([note.times, note.read('unsaved')]).toEqual([[1000], true]);
  });

  test.each([401, 408, 423, 425, 429, 500, '400'])('is not what %j is', async (status) => {
    const note = answering([errorWith({ status }), 'ok']);
    note.save('a');
    await waitUntil(HOUR);
    expect(note.times).toEqual([1000, 2000]);
  });

  test('is tried again on a schedule that was given', async () => {
    const note = answering([response(400), 'ok'], { retry: 5000 });
    note.save('a');
    await waitUntil(HOUR);
    expect(note.times).toEqual([1000, 6000]);
  });

  test.each([
    ['flush()', (note) => note.flush(), 5000],
    ['the removal', (note) => act(note.unmount), 5000],
    ['the end of the page', () => send('pagehide'), 5000],
    ['a new value', (note) => note.save('b'), 6000],
  ])('is followed by another call on %s', async (_, cause, time) => {
    const note = answering([response(400), 'ok']);
    note.save('a');
    await waitUntil(5000);
    cause(note);
    await waitUntil(HOUR);
    expect(note.times).toEqual([1000, time]);
  });
});

describe('Retry-After', () => {
  const date = (ms) => new Date(ms).toUTCString();

  test.each([
    ['seconds', busy('20'), {}, 21_000],
    ['a date', busy(date(31_000)), {}, 31_000],
    ['a day', busy('86400'), {}, 301_000],
    ['nonsense', busy('soon'), {}, 2000],
    ['a past date', busy(date(0)), {}, 2000],
    ['a shorter retry', busy('20'), { retry: 5000 }, 21_000],
    ['a longer retry', busy('20'), { retry: 50_000 }, 51_000],
    ['plain headers', errorWith({ response: { headers: { 'retry-after': 9 } } }), {}, 10_000],
  ])('with %s puts the retry off', async (_, answer, options, time) => {
    const note = answering([answer, 'ok'], options);
    note.save('a');
    await waitUntil(HOUR);
    expect([note.times, vi.getTimerCount()]).toEqual([[1000, time], 0]);
  });

  test("counts from the server's date where the device's is wrong", async () => {
    shiftWallTime(HOUR);
    const note = answering([busy(date(21_000), { Date: date(1000) }), 'ok']);
    note.save('a');
    await waitUntil(HOUR);
    expect(note.times).toEqual([1000, 21_000]);
  });

  test.each([
    ['a new value', (note) => note.save('b'), 21_000],
    ['coming online', () => send('online'), 21_000],
    ['a new key', (note) => note.open(2), 21_000],
    ['flush()', (note) => note.flush(), 5000],
    ['hiding the page', () => act(() => setPageHidden(true)), 5000],
    ['the removal', (note) => act(note.unmount), 5000],
  ])('and %s', async (_, cause, time) => {
    const note = answering([busy('20'), 'ok'], { key: 1 });
    note.save('a');
    await waitUntil(5000);
    cause(note);
    await waitUntil(HOUR);
    expect([note.times, vi.getTimerCount()]).toEqual([[1000, time], 0]);
  });

  test('holds back no other key, and outlasts cancel()', async () => {
    const note = answering([busy('20'), 'ok'], { key: 1 });
    await note.saveAt({ 0: 'a' });
    await waitUntil(1500);
    note.cancel();
    expect(vi.getTimerCount()).toBe(0);
    note.open(2);
    await note.saveAt({ 2000: 'b' });
    await waitUntil(4000);
    note.open(1);
    note.save('c');
    await waitUntil(HOUR);
    expect(note.times).toEqual([1000, 3000, 21_000]);
  });
});

test('onError is told whose value has failed', async () => {
  const onError = vi.fn();
  const note = editor([-100, 100], { key: 1, onError });
  note.save('a');
  note.open(2);
  await waitUntil(HOUR);
  expect(onError.mock.calls).toEqual([['lost a', { key: 1 }]]);
});

test('a value that is cancelled in flight is gone, though its call fails', async () => {
  const note = editor([-500, 100]);
  note.save('a');
  await waitUntil(1200);
  note.cancel();
  const flushed = note.flush();
  expect(note.read('unsaved')).toBe(false);
  await waitUntil(2000);
  setPageHidden(true);
  send('pagehide');
  await waitUntil(HOUR);
  expect([note.calls, note.read('state')]).toEqual([['a 1000'], 'saved']);
  expect(flushed.outcome).toBe('resolved 1500');
});

describe('unsaved', () => {
  const isAsked = () => {
    const event = new Event('beforeunload', { cancelable: true });
    act(() => window.dispatchEvent(event));
    return event.defaultPrevented;
  };

  test('is true while a key that was left keeps failing', async () => {
    const note = editor([-100, -100, 100], { key: 1, onError: noop });
    const seen = [note.read('unsaved')];
    note.save('a');
    note.open(2);
    for (const time of [0, 100, 3200, 3300]) {
      await waitUntil(time);
      seen.push(note.read('unsaved'));
      expect(note.read('state')).toBe('saved');
    }
    expect(seen).toEqual([false, true, true, true, false]);
  });

  test('has the browser ask with confirmExit, and still sends', async () => {
    const note = editor([100], { confirmExit: true });
    expect(isAsked()).toBe(false);
    note.save('a');
    expect([isAsked(), note.calls, isAsked()]).toEqual([true, ['a 0'], true]);
    await waitUntil(100);
    expect(isAsked()).toBe(false);
  });

  test('asks nothing without confirmExit', () => {
    editor().save('a');
    expect(isAsked()).toBe(false);
  });

  test('asks after a removal only until the last call has ended', async () => {
    const note = editor([-100], { confirmExit: true, onError: noop });
    note.save('a');
    act(note.unmount);
    await waitUntil(50);
    expect(isAsked()).toBe(true);
    await waitUntil(100);
    expect(isAsked()).toBe(false);
  });
});

test.each([
  ['all timers', () => act(() => vi.runAllTimers())],
  ['an hour', () => advance(HOUR)],
])('running %s synchronously makes one call', async (_, run) => {
  const onError = vi.fn();
  const note = answering(['ok'], { onError });
  note.save('a');
  run();
  await waitUntil(2 * HOUR);
  expect([note.times, note.read('state'), onError.mock.calls]).toEqual([[1000], 'saved', []]);
});

test('a Response that is the cause of an error is read away too', async () => {
  const response = new Response('no', { status: 500 });
  const clone = vi.spyOn(response, 'clone');
  const store = () => Promise.reject(new Error('not saved', { cause: response }));
  editorOn({ store }, { retry: null, onError: noop }).save('a');
  await waitUntil(2000);
  expect(clone).toHaveBeenCalledTimes(1);
});

test('cancel() leaves a saved value to be sent again, should an older call land after it', async () => {
  const note = editor([9000, 100], { key: 1, timeout: 2000, retry: null });
  await note.saveAt({ 0: 'old', 3500: 'saved', 5000: 'dropped' });
  note.cancel();
  await waitUntil(60_000);
  expect([note.stored, note.read('state')]).toEqual([{ 1: 'saved' }, 'saved']);
});
