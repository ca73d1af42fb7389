import { act, inRoot, isSolid2, observe, signal } from '#host';
import { createEffect, createMemo, getOwner, onCleanup } from 'solid-js';
import * as primitives from 'tickover/solid';
import { describe, expect, test, vi } from 'vitest';
import { advance, waitUntil } from '../../../test/support/time.js';
import { changesIn, effectOn, loadsIn } from './record.js';

describe.each(['createDebouncedCallback', 'createThrottledCallback'])('%s', (name) => {
  test('called in a computation, runs its callback untracked and unowned', () => {
    const [other, setOther] = signal(0);
    const callback = vi.fn(() => [other(), getOwner()]);
    const computation = vi.fn();
    inRoot(() => {
      const paced = primitives[name](callback, 100, { leading: true });
      effectOn(
        createEffect,
        () => computation(paced()),
        () => {},
      );
    });
    setOther(1);
    advance(1000);
    expect(callback.mock.results.map(({ value }) => value)).toEqual([[0, null]]);
    expect(computation).toHaveBeenCalledOnce();
  });

  describe.each(['before', 'after'])('in a cleanup that is set up %s it', (order) => {
    test.each([
      ['flushes', {}, (paced) => paced.flush(), 'draft'],
      ['makes a last call for flushOnExit', { flushOnExit: true }, (paced) => paced('bye'), 'bye'],
    ])('%s', async (_, options, cleanUp, last) => {
      const save = vi.fn();
      const [paced, dispose] = inRoot(() => {
        if (order === 'before') onCleanup(() => cleanUp(made));
        const made = primitives[name](save, 100, { leading: false, ...options });
        if (order === 'after') onCleanup(() => cleanUp(made));
        return made;
      });
      act(() => paced('draft'));
      act(dispose);
      await waitUntil(1000);
      expect([save.mock.lastCall, vi.getTimerCount()]).toEqual([[last], 0]);
    });
  });
});

describe.each(['createDebouncedValue', 'createThrottledValue'])('%s', (name) => {
  test('settles on an object that its accessor makes anew, and does not track equals', () => {
    const [id, setId] = signal(1);
    const [field, setField] = signal('id');
    const equals = vi.fn((a, b) => a[field()] === b[field()]);
    const [value] = inRoot(() => primitives[name](() => ({ id: id() }), 100, { equals }));
    const shown = observe(value);
    setId(2);
    advance(1000);
    equals.mockClear();
    setField('other');
    expect([shown, equals.mock.calls, vi.getTimerCount()]).toEqual([[{ id: 1 }, { id: 2 }], [], 0]);
  });

  test('names a value that is given in place of an accessor', () => {
    expect(() => primitives[name]('text', 100)).toThrow('tickover: invalid accessor: "text"');
  });
});

describe.each(['createDebouncedValue', 'createThrottledValue'])('%s', (name) => {
  const create = (source, delay) => primitives[name](source, delay, { leading: false });

  test('follows, once it is switched on, a change that came while it was off', async () => {
    const [text, setText] = signal('a');
    const [delay, setDelay] = signal(null);
    const seen = observe(inRoot(() => create(text, delay))[0]);
    setText('b');
    await waitUntil(1000);
    setDelay(100);
    await waitUntil(1099);
    expect(seen).toEqual(['a']);
    await waitUntil(1100);
    expect(seen).toEqual(['a', 'b']);
  });

  test.runIf(isSolid2)('holds back changes of a source that had to load first', async () => {
    const [text, setText] = signal('a');
    const [paced] = inRoot(() => {
      const loaded = createMemo(() => loadsIn(500, '!'));
      return create(() => text() + loaded(), 100);
    });
    const seen = observe(paced);
    await waitUntil(1000);
    setText('b');
    expect(changesIn(seen)).toEqual(['a!']);
    await waitUntil(1100);
    expect(changesIn(seen)).toEqual(['a!', 'b!']);
  });
});
