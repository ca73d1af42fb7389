import { component, name } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../support/time.js';
import { takeLogs } from '../support/tools.js';

/** A value with a delay of 100, and the `changes` of it that have been shown. */
function debounced(first, options) {
  const setUp = (use, live) => use.DebouncedValue(live('value'), live('delay'), options);
  const made = component(setUp, { value: first, delay: 100 });
  return {
    offer: (value) => made.set({ value }),
    setDelay: (delay) => made.set({ delay }),
    changes: () => made.take().filter((shown, at, all) => at && shown !== all[at - 1]),
  };
}

describe.runIf(component)('a debounced value', () => {
  test('shows a change after the wait, and holds no timer before one', () => {
    const { offer, changes } = debounced('a');
    offer('a');
    expect(vi.getTimerCount()).toBe(0);
    offer('b');
    advance(60);
    offer('b');
    advance(40);
    expect(changes()).toEqual(['b']);
  });

  test('does not show a change that is undone in time', () => {
    const { offer, changes } = debounced('a');
    offer('b');
    offer('a');
    advance(1000);
    expect(changes()).toEqual([]);
  });

  test('has equals decide what is a change', () => {
    const { offer, changes } = debounced({ id: 1 }, { equals: (a, b) => a.id === b.id });
    for (const id of [1, 2, 2]) {
      offer({ id });
      advance(1000);
    }
    expect(changes()).toEqual([{ id: 2 }]);
  });

  test('shows a change that was waiting when it was switched off, once it is on again', () => {
    const { offer, setDelay, changes } = debounced('a');
    offer('b');
    setDelay(null);
    setDelay(100);
    advance(1000);
    expect(changes()).toEqual(['b']);
  });

  test('names an equals that is no function', () => {
    const make = () => debounced('a', { equals: 'shallow' });
    // Solid's options never change, so an invalid one throws.
    if (name === 'solid') return expect(make).toThrow(/equals.*shallow/);
    make();
    expect(takeLogs()).toEqual([expect.stringMatching(/equals.*shallow/)]);
  });
});
