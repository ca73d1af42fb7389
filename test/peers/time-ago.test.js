import { render } from '@testing-library/react';
import { createElement } from 'react';
import TimeAgo from 'react-timeago';
import { useTimeAgo } from 'tickover/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { advance } from '../support/time.js';

const [SECOND, MINUTE, HOUR] = [1000, 60_000, 3_600_000];

const Ours = ({ date, ...options }) => useTimeAgo(date, { locale: 'en', ...options });

/** Shows a date that is `age` ms old. Returns what reads its text. */
function label(Component, age, props) {
  const { container } = render(createElement(Component, { date: Date.now() - age, ...props }));
  return () => container.textContent;
}

beforeEach(() => void vi.setSystemTime('2030-01-01T00:00Z'));

test.each([
  [10 * SECOND, '10 seconds ago', 'now'],
  [-10 * SECOND, '10 seconds from now', 'now'],
  [90 * SECOND, '2 minutes ago', '1 minute ago'],
  [59.5 * MINUTE, '60 minutes ago', '59 minutes ago'],
  [-72 * HOUR, '3 days from now', 'in 3 days'],
])('a date that is %i ms old', (age, theirs, ours) => {
  expect([label(TimeAgo, age)(), label(Ours, age)()]).toEqual([theirs, ours]);
});

test('smallestUnit brings the seconds back', () => {
  expect(label(Ours, 10 * SECOND, { smallestUnit: 'second' })()).toBe('10 seconds ago');
});

test('a label of a day ago, left open for three more', () => {
  const labels = [label(TimeAgo, 24 * HOUR), label(Ours, 24 * HOUR)];
  for (let hours = 0; hours < 72; hours++) advance(HOUR);
  expect(labels.map((read) => read())).toEqual(['1 day ago', '4 days ago']);
});

test("a formatter's value has a sign in Tickover, where react-timeago gives a suffix", () => {
  const formatter = (value, unit, suffix) => `${value} ${unit} ${suffix}`;
  const format = ({ value, unit }) => `${value} ${unit}`;
  expect(label(TimeAgo, 2 * HOUR, { formatter })()).toBe('2 hour ago');
  expect(label(Ours, 2 * HOUR, { format })()).toBe('-2 hour');
});
