import { act, mount } from '#host';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { editorOn, send, serverTaking } from '../support/editor.js';
import { waitUntil } from '../support/time.js';
import { noop, recorder } from '../support/tools.js';

const HOUR = 3_600_000;

describe('a key that is an object', () => {
  test('is passed as it is, while it is unchanged', async () => {
    const [key, store] = [{ id: 1 }, vi.fn()];
    editorOn({ store }, { key }).save('a');
    await waitUntil(1000);
    expect(store.mock.calls[0][1].key).toBe(key);
  });

  test('is read again for a value that follows a change in place', async () => {
    const [key, store] = [{ id: 1 }, vi.fn()];
    const note = editorOn({ store }, { key });
    key.id = 2;
    note.save('a');
    await waitUntil(1000);
    expect(store.mock.calls[0][1].key).toEqual({ id: 2 });
  });

  test('keeps its contents for a value, though it is changed in place', async () => {
    const [key, onError] = [['note', { id: 1, day: new Date(5) }], vi.fn()];
    const store = vi.fn(() => ({ error: 'no' }));
    const note = editorOn({ store }, { key, onError, retry: null });
    note.save('a');
    key[1].id = 2;
    await waitUntil(1000);
    const before = ['note', { id: 1, day: new Date(5) }];
    expect([store.mock.calls[0][1].key, onError.mock.calls[0][1].key]).toEqual([before, before]);
  });
});

describe('after a remount', () => {
  /** Gives 'old' to one editor and removes it, and gives 'new' to the next. */
  async function remount(answers, first, second = first) {
    const server = serverTaking(answers);
    const old = editorOn(server, { onError: noop, ...first });
    old.save('old');
    act(old.unmount);
    await waitUntil(0);
    const note = editorOn(server, second);
    note.save('new');
    return note;
  }

  test.each([5000, -5000])('the new value waits for a last call of %i ms', async (ms) => {
    const note = await remount([ms, 100], { key: ['note', 1] }, { key: ['note', 1] });
    const flushed = note.flush();
    await waitUntil(2000);
    expect([note.read('state'), note.read('unsaved')]).toEqual(['waiting', true]);
    await waitUntil(HOUR);
    expect([note.calls, flushed.outcome]).toEqual([
      ['note,1:old 0', 'note,1:new 5000'],
      'resolved 5100',
    ]);
  });

  test('the values of three editors go in order', async () => {
    const server = serverTaking([3000]);
    for (const [index, edits] of [['a', 'b'], ['c'], ['d']].entries()) {
      const note = editorOn(server, { key: 1 });
      edits.forEach((value) => (note.save(value), note.flush()));
      if (index < 2) act(note.unmount);
      await waitUntil(index * 100);
    }
    await waitUntil(HOUR);
    expect(server.calls).toEqual(['1:a 0', '1:b 3000', '1:c 6000', '1:d 9000']);
  });

  test.each([
    ['another key', { key: 1 }, { key: 2 }, '2:new 1000'],
    ['no key', {}, {}, 'new 1000'],
    ['another clock', { key: 1, clock: manualClock() }, { key: 1 }, '1:new 1000'],
  ])('nothing waits with %s', async (_, first, second, call) => {
    const note = await remount([5000, 100], first, second);
    await waitUntil(1000);
    expect(note.calls[1]).toBe(call);
  });

  test('the end of the page does not wait, and a page that lives on sends again', async () => {
    const note = await remount([5000, 100], { key: 1 });
    send('pagehide');
    await waitUntil(HOUR);
    expect([note.calls, note.stored]).toEqual([['1:old 0', '1:new 0', '1:new 5000'], { 1: 'new' }]);
  });

  test.each([
    ['stays', noop],
    ['moves on', (note) => note.open(2)],
    ['is removed too', (note) => act(note.unmount)],
  ])('a call that outlasts its timeout is made good, if the editor %s', async (_, then) => {
    const note = await remount([9000, 100], { key: 1, timeout: 2000 });
    await waitUntil(3000);
    then(note);
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['1:old 0', '1:new 2000', '1:new 9000']);
  });

  test('a late call is made good though another field has the same key, and a newer value', async () => {
    const title = await remount([9000, 100], { key: 1, timeout: 2000 });
    await waitUntil(3000);
    editorOn(serverTaking([100]), { key: 1 }).save('body');
    await waitUntil(HOUR);
    expect(title.stored).toEqual({ 1: 'new' });
  });

  test.each([
    ['first', (fields) => fields],
    ['last', (fields) => fields.toReversed()],
  ])('fields that share a key are each sent once, if the %s is removed first', async (_, order) => {
    const names = [...'abcdefgh'];
    const sent = [];
    const fields = names.map(() => mount('autosave', (name) => sent.push(name), 1000, { key: 1 }));
    fields.forEach(({ handle }, at) => act(() => handle.save(names[at])));
    for (const { unmount } of order(fields)) act(unmount);
    await waitUntil(HOUR);
    expect(sent.sort()).toEqual(names);
  });

  test('a late call has each newer value sent again only once', async () => {
    await remount([9000, 100], { key: 1, timeout: 2000 });
    await waitUntil(3000);
    const names = [...'abcdefgh'];
    const sent = [];
    for (const name of names) {
      const { handle, unmount } = mount('autosave', (it) => sent.push(it), 1000, { key: 1 });
      act(() => handle.save(name));
      act(unmount);
    }
    await waitUntil(HOUR);
    expect(sent).toEqual([...names, ...names]);
  });

  test('a late call is made good though cancel() has been called since', async () => {
    const note = await remount([9000, 100], { key: 1, timeout: 2000 });
    await waitUntil(5000);
    note.cancel();
    await waitUntil(HOUR);
    expect(note.stored).toEqual({ 1: 'new' });
  });

  test('a failed value that is sent on removal does not replace one that was saved since', async () => {
    const server = serverTaking([-100, 100]);
    const old = editorOn(server, { key: 1, retry: null, onError: noop });
    old.save('old');
    await waitUntil(2000);
    const note = editorOn(server, { key: 1 });
    note.save('new');
    for (const { unmount } of [note, old]) {
      await waitUntil(performance.now() + 2000);
      act(unmount);
    }
    await waitUntil(HOUR);
    expect(server.stored).toEqual({ 1: 'new' });
  });

  test("the new value waits for the old one's Retry-After", async () => {
    const busy = { status: 429, headers: { 'retry-after': '60' } };
    const store = recorder(() => (store.times.length > 1 ? 'ok' : busy));
    const old = editorOn({ store }, { key: 1, onError: noop });
    old.save('old');
    act(old.unmount);
    await waitUntil(10);
    editorOn({ store }, { key: 1 }).save('new');
    await waitUntil(HOUR);
    expect([store.times, vi.getTimerCount()]).toEqual([[0, 60_000], 0]);
  });

  test('a call that was left in flight under other fake timers holds up nothing', async () => {
    await remount([Infinity], { key: 1 });
    vi.useRealTimers();
    vi.useFakeTimers();
    const note = editorOn(serverTaking([100]), { key: 1 });
    note.save('a');
    note.flush();
    expect(note.calls).toHaveLength(1);
  });

  test('two editors that are both there do not wait for each other', async () => {
    const server = serverTaking([5000]);
    ['a', 'b'].forEach((value) => editorOn(server, { key: 1 }).save(value));
    await waitUntil(1000);
    expect(server.calls).toEqual(['1:a 1000', '1:b 1000']);
  });
});
