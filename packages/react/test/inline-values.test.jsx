import { act } from '@testing-library/react';
import { useEffect, useState } from 'react';
import * as hooks from 'tickover/react';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../test/support/time.js';
import { live, record } from './recording.jsx';

class Filter {
  #q;
  constructor(q) {
    this.#q = q;
  }
  get q() {
    return this.#q;
  }
}

function circular(q) {
  const value = { q };
  value.self = value;
  return value;
}

/** How to make each kind of value from `q`, and how to get `q` back. */
const DATA = [
  ['an object', (q) => ({ q }), (it) => it.q],
  ['a list', (q) => [q, NaN], (it) => it[0]],
  ['nested data', (q) => ({ where: [{ q }], since: new Date(5) }), (it) => it.where[0].q],
  ['a Set', (q) => new Set([q]), (it) => [...it][0]],
  ['a Map', (q) => new Map([['q', { q }]]), (it) => it.get('q').q],
];
const OPAQUE = [
  ['a function', (q) => () => q, (it) => it()],
  ['an object with a function', (q) => ({ get: () => q }), (it) => it.get()],
  ['an instance with private fields', (q) => new Filter(q), (it) => it.q],
  ['an object with the time', (q) => ({ q, at: new Date() }), (it) => it.q],
  ['a circular object', circular, (it) => it.q],
  ['an element', (q) => <b>{q}</b>, (it) => it.props.children],
];

describe.each([
  ['useDebouncedValue', true],
  ['useDebouncedValue', false],
  ['useThrottledValue', true],
  ['useThrottledValue', false],
])('%s, with StrictMode %s and no equals,', (name, strict) => {
  const usePaced = (value, delay = 100) => hooks[name](value, delay, { leading: false });

  /** Lets a second pass, and expects nothing to happen after that. */
  function expectToSettle({ notes }) {
    live(1000);
    expect(vi.getTimerCount()).toBe(0);
    const { length } = notes;
    live(1000);
    expect(notes).toHaveLength(length);
  }

  test('follows data that is changed in place under a new outer object', () => {
    const form = { address: { city: 'a' } };
    const shown = [];
    function useCopy() {
      const paced = usePaced({ ...form });
      useEffect(() => void shown.push(paced.address.city), [paced]);
    }
    const recording = record(useCopy, 0, { strict });
    for (const city of ['b', 'c', 'd', 'e', 'f']) {
      shown.length = 0;
      form.address.city = city;
      recording.rerender(city);
      expectToSettle(recording);
      expect(shown).toEqual([city]);
    }
  });

  test('settles on inline objects that all link to each other', () => {
    function linked(q) {
      const all = Array.from({ length: 30 }, () => ({ q }));
      return all.map((it) => Object.assign(it, { all }));
    }
    const recording = record((q) => usePaced(linked(q)), 'a', { view: ([it]) => it.q, strict });
    recording.rerender('b');
    expectToSettle(recording);
    expect(recording.notes.at(-1).value).toBe('b');
  });

  describe.each([...DATA, ...OPAQUE])('given %s inline', (_, make, view) => {
    test('settles on the newest', () => {
      const recording = record((q) => usePaced(make(q)), 'a', { view, strict });
      for (const q of ['b', 'c']) {
        recording.rerender(q);
        live(90);
        expect(recording.take().at(-1)).not.toBe(q);
        live(10);
        expect(recording.take()).toEqual([q]);
        expectToSettle(recording);
      }
    });

    test.each([1, 2, 3])('loses no change that shares a render with update %i', (updates) => {
      const recording = record((q) => usePaced(make(q)), 'a', { view, strict });
      recording.rerender('b');
      live(100 * updates - 10);
      act(() => {
        vi.advanceTimersByTime(10);
        recording.rerender('c');
      });
      expectToSettle(recording);
      expect(recording.take().at(-1)).toBe('c');
    });
  });

  describe.each(DATA)('given %s inline', (_, make, view) => {
    test('runs an effect that sets state once for each change', () => {
      const searches = [];
      function useSearch(q) {
        const query = usePaced(make(q));
        const [, setResults] = useState();
        useEffect(() => {
          const request = setTimeout(() => {
            searches.push(view(query));
            setResults([]);
          }, 30);
          return () => clearTimeout(request);
        }, [query]);
      }
      const recording = record(useSearch, 'a', { strict });
      recording.rerender('b');
      expectToSettle(recording);
      recording.rerender('c');
      expectToSettle(recording);
      expect(searches).toEqual(['a', 'b', 'c']);
    });

    test('settles beside another', () => {
      const useBoth = (q) => [usePaced(make(q)), usePaced(make(q), 250)].map(view);
      const recording = record(useBoth, 'a', { strict });
      recording.rerender('b');
      expectToSettle(recording);
      expect(recording.take().at(-1)).toEqual(['b', 'b']);
    });

    test('follows though its component never stops rendering', () => {
      function useBusy(q) {
        hooks.useNow(20);
        return usePaced(make(q));
      }
      const { rerender, take } = record(useBusy, 'a', { view, strict });
      live(500);
      rerender('b');
      live(100);
      expect(take()).toEqual(['a', 'b']);
    });

    test('has a change wait that shares a render with an update', () => {
      const { rerender, take } = record((q) => usePaced(make(q)), 'a', { view, strict });
      rerender('b');
      act(() => {
        vi.advanceTimersByTime(100);
        rerender('c');
      });
      live(90);
      expect(take()).toEqual(['a', 'b']);
    });
  });

  test.each([
    ['gains a field', () => ({ q: 'a' }), () => ({ q: 'a', page: 2 })],
    ['loses a field', () => ({ q: 'a', page: 2 }), () => ({ q: 'a' })],
    ['loses its last item', () => ['a', 'b'], () => ['a']],
    ['has another date', () => ({ since: new Date(1) }), () => ({ since: new Date(2) })],
    ['becomes another kind', () => ['a'], () => new Set(['a'])],
  ])('follows inline data that %s, however often it was copied before', (_, before, after) => {
    const { rerender, result } = record((make) => usePaced(make()), before, { strict });
    for (let copy = 0; copy < 5; copy++) rerender();
    live(200);
    rerender(after);
    live(100);
    expect(result.current).toEqual(after());
  });

  test('lets through an object from state that only looks like the last', () => {
    const { rerender, result } = record(usePaced, { q: 'a' }, { strict });
    for (const copies of [1, 2, 5]) {
      let value;
      for (let copy = 0; copy < copies; copy++) rerender((value = { q: 'a' }));
      live(200);
      expect(result.current).toBe(value);
    }
  });

  test('has each object from state wait, though they all come with an update', () => {
    const { rerender, result } = record(usePaced, { step: 0 }, { strict });
    rerender({ step: 1 });
    for (let step = 1; step < 6; step++) {
      act(() => {
        vi.advanceTimersByTime(100);
        rerender({ step: step + 1 });
      });
      expect(result.current).toEqual({ step });
    }
    advance(100);
    expect(result.current).toEqual({ step: 6 });
  });
});

test('a throttled inline object shows its first change at once, and only once', () => {
  const shown = new Set();
  const { rerender } = record((q) => void shown.add(hooks.useThrottledValue({ q }, 100)), 'a', {
    strict: false,
  });
  rerender('b');
  expect([...shown]).toEqual([{ q: 'a' }, { q: 'b' }]);
  live(1000);
  expect([shown.size, vi.getTimerCount()]).toEqual([2, 0]);
});
