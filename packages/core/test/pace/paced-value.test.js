import { DebounceEngine, PacedValue } from 'tickover';
import { expect, test, vi } from 'vitest';

/** A debounced value as an adapter wires it, with the `changes` that it would render. */
function debounced(first, options) {
  const changes = [];
  const value = new PacedValue(first);
  const show = (next) => value.show(next) && changes.push(next);
  const pacer = new DebounceEngine(show, options).launch(100, options);
  return { value, pacer, changes, offer: (next) => value.offer(next, pacer) };
}

test('it shows a change after the wait, and holds no timer before one', () => {
  const { value, offer, changes } = debounced('a');
  offer('a');
  expect([value.shown, vi.getTimerCount()]).toEqual(['a', 0]);
  offer('b');
  vi.advanceTimersByTime(60);
  offer('b');
  vi.advanceTimersByTime(40);
  expect([value.shown, changes]).toEqual(['b', ['b']]);
});

test('a change that is undone in time is none', () => {
  const { offer, changes } = debounced('a');
  offer('b');
  offer('a');
  vi.runAllTimers();
  expect(changes).toEqual([]);
});

test('equals decides what is a change', () => {
  const { offer, changes } = debounced({ id: 1 }, { equals: (a, b) => a.id === b.id });
  for (const id of [1, 2, 2]) {
    offer({ id });
    vi.runAllTimers();
  }
  expect(changes).toEqual([{ id: 2 }]);
});

test('a change that was waiting when it was switched off comes when it is on again', () => {
  const { pacer, offer, changes } = debounced('a');
  offer('b');
  pacer.setDelay(null);
  offer('b');
  pacer.setDelay(100);
  offer('b');
  vi.runAllTimers();
  expect(changes).toEqual(['b']);
});

test('an equals that is no function is named', () => {
  expect(() => debounced('a', { equals: 'shallow' })).toThrow(/equals.*shallow/);
});
