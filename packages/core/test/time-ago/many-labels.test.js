import { timeAgo } from 'tickover';
import { manualClock } from 'tickover/testing';
import { expect, test } from 'vitest';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

/** Subscribes labels that are one `unit` old, and whose next changes are 53 ms apart. */
function showLabels(count, { unit = MINUTE, clock = manualClock(), ...options } = {}) {
  const changes = [];
  const leave = Array.from({ length: count }, (_, index) => {
    const due = 1 + index * 53;
    const label = timeAgo(new Date(due - 2 * unit), { clock, locale: 'en', ...options });
    return label.subscribe(() =>
      changes.push({ at: clock.now(), late: (clock.now() - due) % unit }),
    );
  });
  const latest = () => Math.max(...changes.map(({ late }) => late));
  return { clock, changes, leave, latest };
}

test.each([MINUTE, HOUR])('1,000 labels in units of %i ms change together, every 6 s', (unit) => {
  const { clock, changes, latest } = showLabels(1000, { unit });
  clock.advance(54_000);
  expect(changes).toHaveLength(1000);
  expect([...new Set(changes.map(({ at }) => at / 6000))]).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
  expect(latest()).toBe(5999);
});

test.each([
  [16, {}, 0],
  [100, {}, 100],
  [101, {}, 6000],
  [1000, { tolerance: 0 }, 0],
  [1000, { tolerance: 500 }, 500],
])('of %i labels with %o, a change waits up to %i ms', (count, options, late) => {
  const { clock, changes, latest } = showLabels(count, options);
  clock.advance(54_000);
  expect([changes.length, Math.ceil(latest() / 100) * 100]).toEqual([count, late]);
});

test('labels in seconds wait a tenth of a second', () => {
  const clock = manualClock();
  const times = new Set();
  for (let age = 1000; age < 2000; age++) {
    timeAgo(-age, { clock, smallestUnit: 'second' }).subscribe(() => times.add(clock.now()));
  }
  clock.advance(500);
  expect([...times]).toEqual([100, 200, 300, 400, 500]);
});

test('once only 100 are left, the changes that were waiting come at once', () => {
  const { clock, changes, leave } = showLabels(101);
  clock.advance(1000);
  expect(changes).toEqual([]);
  leave.pop()();
  clock.advance(100);
  expect(changes).toHaveLength(21);
  for (const each of leave) each();
  expect(clock.pending()).toEqual([]);
});

test("another clock's labels do not count", () => {
  showLabels(200);
  const { clock, latest } = showLabels(3);
  clock.advance(1000);
  expect(latest()).toBe(0);
});
