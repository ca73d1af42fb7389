import { autosave } from 'tickover';
import { manualClock } from 'tickover/testing';
import { expect, test, vi } from 'vitest';
import { notesServer } from '../../../../test/support/notes-server.js';
import { waitUntil } from '../../../../test/support/time.js';
import { fail, noop } from '../../../../test/support/tools.js';

test.each([
  ['callback: undefined', undefined, 1000, {}],
  ['delay: "soon"', noop, 'soon', {}],
  ['maxWait: -1', noop, 1000, { maxWait: -1 }],
  ['timeout: NaN', noop, 1000, { timeout: NaN }],
  ['schedule: []', noop, 1000, { retry: [] }],
  ['onError: 1', noop, 1000, { onError: 1 }],
])('it refuses an invalid %s', (message, callback, delay, options) => {
  expect(() => autosave(callback, delay, options)).toThrow(`tickover: invalid ${message}`);
});

test('a refused change of options changes nothing', async () => {
  const server = notesServer();
  const note = autosave(server.store, 1000, { key: 1 });
  expect(() => note.setOptions({ key: 2, maxWait: -1 })).toThrow('maxWait');
  note.save('a');
  await waitUntil(2000);
  expect(server.calls).toEqual(['1:a 1000']);
});

test('with no delay it warns once, and loses nothing', async () => {
  const server = notesServer();
  const note = autosave(server.store);
  ['a', 'b'].forEach(note.save);
  expect(console.warn.mock.calls).toEqual([[expect.stringContaining('delay is undefined')]]);
  console.warn.mockClear();
  note.flush();
  await waitUntil(100);
  expect(server.calls).toEqual(['b 0']);
});

test('it is an ordinary object, whose listeners hear of each change and nothing else', async () => {
  const note = autosave(notesServer().store, 1000);
  const { save, subscribe, state } = { ...note };
  const heard = [state];
  subscribe(() => heard.push(note.state));
  ['a', 'b'].forEach(save);
  await waitUntil(2000);
  expect(heard).toEqual(['saved', 'waiting', 'saving', 'saved']);
});

test('it keeps to its clock', () => {
  const clock = manualClock();
  const store = vi.fn().mockImplementationOnce(fail);
  const note = autosave(store, 1000, { clock });
  note.save('a');
  clock.advance(2000);
  expect([note.state, note.savedAt, vi.getTimerCount()]).toEqual(['saved', clock.wallNow(), 0]);
});

test('it runs a lazy query, whose every then() is a request, once', async () => {
  const then = vi.fn((resolve) => resolve());
  autosave(() => ({ then }), 0).save('a');
  await waitUntil(100);
  expect(then).toHaveBeenCalledOnce();
});

test('onError finds the failure in the state, and can give up', async () => {
  const states = [];
  const onError = () => [states.push(note.state), note.cancel()];
  const note = autosave(() => fail('refused'), 0, { onError });
  note.save('a');
  await waitUntil(60_000);
  expect([states, note.state, vi.getTimerCount()]).toEqual([['failed'], 'saved', 0]);
});

test('a retry of 0 lets time pass between attempts', async () => {
  const store = vi.fn(() => fail());
  const note = autosave(store, 0, { retry: 0 });
  note.save('a');
  await waitUntil(10);
  note.cancel();
  expect(store).toHaveBeenCalledTimes(11);
});

test('a value goes under what its key holds at the call', async () => {
  const [key, saved] = [{ id: 1 }, []];
  const note = autosave((text, { key }) => saved.push(`${key.id}:${text}`), 1000, { key });
  note.save('a');
  key.id = 2;
  note.save('b');
  await waitUntil(1000);
  expect(saved).toEqual(['1:a', '2:b']);
});

test('a value costs no more work for the keys that are unsaved besides its own', () => {
  const clock = manualClock();
  const now = vi.spyOn(clock, 'now');
  const note = autosave(() => ({ error: 'down' }), 1000, { clock, onError: noop });
  const readings = Array.from({ length: 200 }, (_, key) => {
    now.mockClear();
    note.setOptions({ key });
    note.save('a');
    return now.mock.calls.length;
  });
  note.cancel();
  expect(readings.at(-1)).toBe(readings[2]);
});

test('thousands of keys are sent in one go by a synchronous callback', async () => {
  const store = vi.fn(() => ({ error: 'down' }));
  const note = autosave(store, 1000, { onError: noop });
  for (let key = 0; key < 4000; key++) {
    note.setOptions({ key });
    note.save('a');
  }
  store.mockClear().mockReturnValue('ok');
  await note.flush();
  expect([store.mock.calls.length, note.unsaved]).toEqual([4000, false]);
});
