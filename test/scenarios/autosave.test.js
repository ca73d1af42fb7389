import { act, component, mount } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { editor, send } from '../support/editor.js';
import { notesServer } from '../support/notes-server.js';
import { waitUntil } from '../support/time.js';
import { fail, setPageHidden, takeLogs } from '../support/tools.js';

const HOUR = 3_600_000;

const comeBack = () =>
  act(() => window.dispatchEvent(Object.assign(new Event('pageshow'), { persisted: true })));

describe('an autosave', () => {
  // prettier-ignore
  test.each([
    [{ 0: 'a', 600: 'b' }, [100], ['b 1600']],
    [{ 0: 'a', 1200: 'b' }, [3000], ['a 1000', 'b 4000']],
    [{ 0: 'old', 1200: 'new' }, [3000, 100], ['old 1000', 'new 4000']],
    [{ 0: 'a', 1200: 'b', 2500: 'c' }, [3000], ['a 1000', 'c 4000']],
    [{ 0: 'a', 1200: 'b', 3900: 'c' }, [3000], ['a 1000', 'c 4000']],
    [{ 0: 'a', 3900: 'b' }, [3000], ['a 1000', 'b 4900']],
    [{ 0: 'a', 1200: 'b' }, [-3000, 100], ['a 1000', 'b 4000']],
    [{ 0: 'a', 1500: 'b' }, [-100, 100], ['a 1000', 'b 2500']],
  ])('given %j, with calls of %j ms, calls %j', async (edits, answers, calls) => {
    const note = editor(answers);
    await note.saveAt(edits);
    await waitUntil(HOUR);
    expect([note.calls, note.stored.undefined]).toEqual([calls, Object.values(edits).at(-1)]);
    expect([note.read('state'), vi.getTimerCount()]).toEqual(['saved', 0]);
  });

  test('saves during steady typing with maxWait, when a debounce would', async () => {
    const note = editor([100], { maxWait: 2500 });
    await note.saveAt(Object.fromEntries(Array.from({ length: 10 }, (_, n) => [n * 600, n])));
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['4 2500', '8 5000', '9 6400']);
  });

  test('tells how it stands at each step', async () => {
    const note = editor([-100, 100]);
    const steps = [note.status()];
    note.save('a');
    for (const time of [0, 1000, 1100, 2100, 2200]) {
      await waitUntil(time);
      steps.push(note.status());
    }
    expect(steps).toEqual([
      ['saved', undefined, undefined],
      ['waiting', undefined, undefined],
      ['saving', undefined, undefined],
      ['failed', 'lost a', undefined],
      ['saving', 'lost a', undefined],
      ['saved', undefined, 2200],
    ]);
  });

  test('is not saved by the success of an older value', async () => {
    const note = editor([500]);
    await note.saveAt({ 0: 'a', 1200: 'b' });
    expect(note.read('state')).toBe('saving');
    await waitUntil(1500);
    expect(note.status()).toEqual(['waiting', undefined, 1500]);
  });

  test('carries its wait over to a new delay', async () => {
    const note = editor();
    note.save('a');
    await waitUntil(250);
    note.set(2000);
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['a 1750']);
  });

  test.each([false, null])('keeps a value while its delay is %s', async (delay) => {
    const note = editor();
    note.set(delay);
    note.save('a');
    await waitUntil(5000);
    expect([note.calls, note.read('state')]).toEqual([[], 'waiting']);
    note.set(1000);
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['a 6000']);
  });

  test('takes a callback that is not async', async () => {
    const store = vi.fn().mockImplementationOnce(() => fail('full'));
    const made = mount('autosave', store, 1000);
    act(() => made.handle.save(undefined));
    await waitUntil(1000);
    expect([made.read('state'), made.read('error')]).toEqual(['failed', 'full']);
    await waitUntil(2000);
    expect([made.read('state'), store.mock.calls.length]).toEqual(['saved', 2]);
  });

  test.each([
    [500, 'failed'],
    [401, 'failed'],
    [204, 'saved'],
  ])('whose callback gives a response of %i is %s', async (status, state) => {
    const made = mount('autosave', async () => new Response(null, { status }), 0, { retry: null });
    act(() => made.handle.save('a'));
    await waitUntil(1000);
    expect([made.read('state'), made.read('error')?.cause.status ?? 204]).toEqual([state, status]);
    act(made.handle.cancel);
  });
});

describe('a failure', () => {
  test.each([
    [undefined, [1, 3, 6, 11, 20, 37, 68, 99]],
    [20_000, [1, 22, 43, 64, 85]],
    [
      [5000, 40_000],
      [1, 7, 48, 89],
    ],
    [({ failures }) => (failures < 3 ? 2000 : null), [1, 4, 7]],
    [null, [1]],
  ])('with a retry of %s is tried at seconds %j', async (retry, seconds) => {
    const onError = vi.fn();
    const note = editor([-1000], { retry, onError });
    note.save('a');
    await waitUntil(100_000);
    expect(note.calls).toEqual(seconds.map((second) => `a ${second * 1000}`));
    expect(onError.mock.calls).toEqual(seconds.map(() => ['lost a', { key: undefined }]));
    expect(note.read('state')).toBe('failed');
  });

  test('starts its waits afresh after a success', async () => {
    const note = editor([-1, -1, 1, -1, 1]);
    await note.saveAt({ 0: 'a', 10_000: 'b' });
    await waitUntil(HOUR);
    expect(note.calls.slice(3)).toEqual(['b 11000', 'b 12001']);
  });

  test('is no longer the state once there is a new value, but its error stays', async () => {
    const note = editor([-100, 100]);
    await note.saveAt({ 0: 'a', 1500: 'b' });
    expect(note.status()).toEqual(['waiting', 'lost a', undefined]);
  });

  test.each([
    [undefined, ['a 1000', 'a 1500']],
    [null, ['a 1000']],
  ])('with a retry of %s gives %j when the browser is back online', async (retry, calls) => {
    const note = editor([-100, 100], { retry });
    note.save('a');
    await waitUntil(500);
    send('online');
    await waitUntil(1500);
    send('online');
    await waitUntil(HOUR);
    expect(note.calls).toEqual(calls);
  });

  test.each([
    [undefined, 61_000],
    [5000, 6000],
  ])('is a call that outlasts a timeout of %s', async (timeout, time) => {
    const note = editor([Infinity, 100], { timeout });
    note.save('a');
    await waitUntil(time - 1);
    expect(note.signals[0].aborted).toBe(false);
    await waitUntil(time);
    expect([note.signals[0].aborted, note.read('error').name]).toEqual([true, 'TimeoutError']);
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['a 1000', `a ${time + 1000}`]);
  });

  test('by timeout that reaches the server after all is made up for', async () => {
    const note = editor([9000, 100], { timeout: 5000 });
    await note.saveAt({ 0: 'a', 2000: 'b' });
    await waitUntil(HOUR);
    expect([note.calls, note.stored.undefined]).toEqual([['a 1000', 'b 6000', 'b 10000'], 'b']);
  });
});

describe('flush()', () => {
  // prettier-ignore
  test.each([
    ['nothing', {}, [100], 'resolved 1500'],
    ['a waiting value', { 1400: 'a' }, [100], 'resolved 1600'],
    ['a call in flight', { 0: 'a' }, [3000], 'resolved 4000'],
    ['a value behind a call', { 0: 'a', 1400: 'b' }, [3000, 100], 'resolved 4100'],
    ['a value behind a call that fails', { 0: 'a', 1400: 'b' }, [-3000, 100], 'resolved 4100'],
    ['a value that has failed', { 0: 'a' }, [-100, 100], 'resolved 1600'],
    ['a value that then fails', { 1400: 'a' }, [-100, 100], 'lost a 1600'],
    ['a call that then fails', { 0: 'a' }, [-3000, 100], 'lost a 4000'],
  ])('of %s', async (_, edits, answers, outcome) => {
    const note = editor(answers);
    await note.saveAt(edits);
    await waitUntil(1500);
    const flushed = note.flush();
    await waitUntil(HOUR);
    expect([flushed.outcome, note.read('state')]).toEqual([outcome, 'saved']);
  });

  test('waits for no later value, unless that replaces its own', async () => {
    const note = editor([500]);
    note.save('a');
    const first = note.flush();
    note.save('b');
    const second = note.flush();
    note.save('c');
    await waitUntil(HOUR);
    expect([first.outcome, second.outcome]).toEqual(['resolved 500', 'resolved 1000']);
    expect(note.calls).toEqual(['a 0', 'c 500']);
  });

  test('may be ignored when it rejects', async () => {
    const onUnhandled = vi.fn();
    process.on('unhandledRejection', onUnhandled);
    const note = editor([-100, 100]);
    note.save('a');
    act(note.handle.flush);
    await waitUntil(HOUR);
    process.off('unhandledRejection', onUnhandled);
    expect([note.calls, onUnhandled.mock.calls]).toEqual([['a 0', 'a 1100'], []]);
  });
});

describe('cancel()', () => {
  test.each([
    ['waiting', 500, [], undefined],
    ['failed', 1500, ['a 1000'], 'lost a'],
  ])('drops a value that is %s', async (_, time, calls, error) => {
    const note = editor([-100]);
    note.save('a');
    await waitUntil(time);
    note.cancel();
    expect([note.status(), vi.getTimerCount()]).toEqual([['saved', error, undefined], 0]);
    send('pagehide');
    expect(note.calls).toEqual(calls);
  });

  test.each([
    [3000, 'saved'],
    [-3000, 'saved'],
  ])('rejects a flush, and leaves a call of %i ms to end as %s', async (ms, state) => {
    const note = editor([ms, 100]);
    await note.saveAt({ 0: 'a', 1200: 'b' });
    const flushed = note.flush();
    note.cancel();
    expect([note.read('state'), note.signals[0].aborted]).toEqual(['saving', false]);
    await waitUntil(HOUR);
    expect([flushed.outcome, note.read('state')]).toEqual(['AbortError 1200', state]);
    expect(note.calls).toEqual(['a 1000']);
  });
});

describe('a new key', () => {
  test("sends the old key's value at once, and the results describe the new one", async () => {
    const note = editor([3000], { key: 1 });
    note.save('a');
    await waitUntil(200);
    note.open(2);
    expect(note.status()).toEqual(['saved', undefined, undefined]);
    note.save('b');
    await waitUntil(HOUR);
    expect([note.calls, note.stored]).toEqual([['1:a 200', '2:b 1200'], { 1: 'a', 2: 'b' }]);
    note.open(1);
    expect(note.status()).toEqual(['saved', undefined, 3200]);
  });

  test('goes on retrying the old one, whose failures go to the console', async () => {
    const note = editor([-100, -100, 100], { key: 1 });
    note.save('a');
    note.open(2);
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['1:a 0', '1:a 1100', '1:a 3200']);
    expect([takeLogs(), note.read('error')]).toEqual([['lost a', 'lost a'], undefined]);
  });

  test('and back again still has one call at a time', async () => {
    const note = editor([3000, 100], { key: 1 });
    note.save('a');
    note.open(2);
    note.open(1);
    expect(note.read('state')).toBe('saving');
    note.save('b');
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['1:a 0', '1:b 3000']);
  });

  test('leaves flush() to wait for every key', async () => {
    const note = editor([-100, 3000, 100], { key: 1, retry: null, onError() {} });
    note.save('a');
    note.open(2);
    await note.saveAt({ 500: 'b' });
    const flushed = note.flush();
    await waitUntil(HOUR);
    expect([note.calls.slice(1), flushed.outcome]).toEqual([
      ['1:a 500', '2:b 500'],
      'resolved 3500',
    ]);
  });

  test('is none if it has the same structure', async () => {
    const note = editor([100], { key: ['note', 1] });
    note.save('a');
    note.open(['note', 1]);
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['note,1:a 1000']);
  });
});

describe('leaving', () => {
  const hide = () => act(() => setPageHidden(true));

  describe.each([
    ['the page is hidden', hide],
    ['the component is removed', (note) => note.unmount()],
  ])('when %s', (_, leave) => {
    test.each([
      ['is waiting', { 1400: 'a' }, [100], ['a 1500']],
      ['has failed', { 0: 'a' }, [-100, 100], ['a 1000', 'a 1500']],
      ['is behind a call', { 0: 'a', 1400: 'b' }, [3000, 100], ['a 1000', 'b 4000']],
      ['is saved', { 0: 'a' }, [100], ['a 1000']],
    ])('a value that %s ends on the server', async (_, edits, answers, calls) => {
      const note = editor(answers);
      await note.saveAt(edits);
      await waitUntil(1500);
      leave(note);
      await waitUntil(HOUR);
      expect([note.calls, vi.getTimerCount()]).toEqual([calls, 0]);
    });
  });

  test('after removal a value gets one attempt, whose failure goes to the console', async () => {
    const added = vi.spyOn(window, 'addEventListener');
    const removed = vi.spyOn(window, 'removeEventListener');
    const count = ({ mock }) => mock.calls.filter(([type]) => /online|pagehide/.test(type)).length;
    const note = editor([-100]);
    note.save('a');
    note.unmount();
    await waitUntil(HOUR);
    ['online', 'pagehide'].forEach((type) => send(type));
    expect([note.calls, takeLogs(), vi.getTimerCount()]).toEqual([['a 0'], ['lost a'], 0]);
    expect([count(added), count(removed)]).toEqual([2, 2]);
  });

  test.each([
    ['never settles is made again', Infinity, ['a 0', 'a 7000'], 7100],
    ['settles soon is left alone', 3000, ['a 0'], 3000],
  ])('after Back, a call that %s', async (_, ms, calls, savedAt) => {
    const note = editor([ms, 100], { onError: fail });
    note.save('a');
    send('pagehide');
    await waitUntil(2000);
    comeBack();
    await waitUntil(HOUR);
    expect([note.calls, note.status()]).toEqual([calls, ['saved', undefined, savedAt]]);
  });

  test('after Back, a call that never ends gives way to a newer value', async () => {
    const note = editor([Infinity, 100]);
    await note.saveAt({ 0: 'a' });
    await waitUntil(1000);
    comeBack();
    await note.saveAt({ 5500: 'b' });
    await waitUntil(HOUR);
    expect([note.calls, note.stored]).toEqual([['a 1000', 'b 6500'], { undefined: 'b' }]);
  });

  test('after Back, a call that was given up but lands late is followed by the newest', async () => {
    const note = editor([10_000, 100]);
    await note.saveAt({ 0: 'a' });
    await waitUntil(1000);
    comeBack();
    await note.saveAt({ 7000: 'b' });
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['a 1000', 'a 6000', 'b 8000', 'b 11000']);
    expect(note.stored).toEqual({ undefined: 'b' });
  });

  test("an older call's failure does not fail the newer one, or a flush that waits for it", async () => {
    const note = editor([-500, 1000]);
    await note.saveAt({ 0: 'a', 1200: 'b' });
    send('pagehide');
    const flushed = note.flush();
    await waitUntil(1500);
    expect([note.read('state'), flushed.outcome]).toEqual(['saving', 'pending']);
    await waitUntil(HOUR);
    expect([note.read('state'), flushed.outcome]).toEqual(['saved', 'resolved 2200']);
  });

  test('after Back, the order of two answers is not trusted', async () => {
    const note = editor([1000, 1000, 100]);
    await note.saveAt({ 0: 'a', 1200: 'b' });
    send('pagehide');
    comeBack();
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['a 1000', 'b 1200', 'b 2200']);
  });

  test('a value that comes after removal goes at once', async () => {
    const note = editor([100], { key: 1 });
    note.unmount();
    await note.saveAt({ 500: 'a' });
    await waitUntil(HOUR);
    expect(note.calls).toEqual(['1:a 500']);
  });

  describe.each([
    ['pagehide', () => send('pagehide')],
    ['beforeunload', () => send('beforeunload')],
    ['freeze', () => send('freeze', document)],
  ])('on %s the newest value goes beside a call in flight', (_, leave) => {
    test.each([
      ['later', [3000, 100], ['a 1000', 'b 1200', 'b 4000'], 4100],
      ['later, by failing', [-3000, 100], ['a 1000', 'b 1200', 'b 4000'], 4100],
      ['first', [300, 500], ['a 1000', 'b 1200'], 1700],
    ])('which ends %s', async (_, answers, calls, savedAt) => {
      const note = editor(answers);
      await note.saveAt({ 0: 'a', 1200: 'b' });
      const flushed = note.flush();
      leave();
      expect(note.calls).toEqual(['a 1000', 'b 1200']);
      await waitUntil(savedAt - 1);
      expect(note.read('state')).toBe('saving');
      await waitUntil(HOUR);
      expect([note.calls, note.stored.undefined]).toEqual([calls, 'b']);
      expect([flushed.outcome, note.status()]).toEqual([
        `resolved ${savedAt}`,
        ['saved', undefined, savedAt],
      ]);
    });
  });
});

describe.runIf(component)('an autosave in a component', () => {
  function showEditor(server) {
    const setUp = (use, live) =>
      use.Autosave(server.store, live('delay'), { key: live('id'), onError() {} });
    return component(setUp, { id: 1, delay: 1000 }, (note, get) => get(note.state));
  }

  test('renders when its state changes, and not for each value', async () => {
    const made = showEditor(notesServer());
    const { save } = { ...made.result };
    for (const value of 'abc') act(() => save(value));
    await waitUntil(1000);
    await waitUntil(1100);
    expect(made.take()).toEqual(['saved', 'waiting', 'saving', 'saved']);
  });

  test("never shows one key's state for another", async () => {
    const made = showEditor(notesServer((index) => (index ? 3000 : -100)));
    act(() => made.result.save('a'));
    await waitUntil(1100);
    made.take();
    made.set({ id: 2 });
    expect(made.take()).toEqual(['saved']);
    await waitUntil(HOUR);
  });

  test('names an invalid delay, and keeps values under their keys meanwhile', async () => {
    const server = notesServer();
    const made = showEditor(server);
    made.set({ id: 2, delay: 'soon' });
    act(() => made.result.save('b'));
    await waitUntil(5000);
    made.set({ delay: 1000 });
    await waitUntil(HOUR);
    expect([takeLogs(), server.calls]).toEqual([
      [expect.stringContaining('invalid delay: "soon"')],
      ['2:b 6000'],
    ]);
  });
});

test.each([
  [new Response(null, { status: 400 }), 'Error: tickover: the server answered 400'],
  [new Response(null, { status: 304 }), 'undefined'],
  [{ status: 500, title: 'A note with a status of its own' }, 'undefined'],
])('an autosave tells a failed response from other results (%#)', async (answer, error) => {
  const made = mount('autosave', async () => answer, 0, { retry: null });
  act(() => made.handle.save('a'));
  await waitUntil(100);
  expect(String(made.read('error'))).toBe(error);
  act(made.handle.cancel);
});
