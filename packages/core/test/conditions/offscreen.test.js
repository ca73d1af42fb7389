import { now, offscreen, timeAgo } from 'tickover';
import { expect, test, vi } from 'vitest';
import { fakeIntersections } from '../../../../test/hosts/browser.js';
import { advance } from '../../../../test/support/time.js';
import { noop, recorder, toggle } from '../../../../test/support/tools.js';

const row = () => document.createElement('li');

test.each(['rootMargin', 'scrollMargin'])(
  'all elements share one observer, with a %s, for as long as any is listened to',
  (margin) => {
    const { observers } = fakeIntersections();
    // An older browser has only the first.
    IntersectionObserver.prototype[margin] = '0px';
    const releases = [row(), row()].map((element) => offscreen(element).subscribe(noop));
    expect([...observers].map(({ elements, options }) => [elements.size, options])).toEqual([
      [2, { [margin]: '300px' }],
    ]);
    releases.forEach((release) => release());
    expect(observers.size).toBe(0);
  },
);

test('it is false until the observer answers, and tells of each change', () => {
  const { scroll } = fakeIntersections();
  const element = row();
  const seen = [offscreen(element).get()];
  const release = offscreen(element).subscribe(() => seen.push(offscreen(element).get()));
  [true, false, false, true].forEach((isInView) => scroll(element, isInView));
  release();
  expect(seen).toEqual([false, true, false]);
});

test('an element that is not yet in the page is observed again once it may be', async () => {
  const { observers } = fakeIntersections();
  const element = row();
  const release = offscreen(element).subscribe(noop);
  const observe = vi.spyOn([...observers][0], 'observe');
  await Promise.resolve();
  release();
  expect(observe.mock.calls).toEqual([[element]]);
});

test('it is false where there is no observer', () => {
  const condition = offscreen(row());
  condition.subscribe(noop)();
  expect(condition.get()).toBe(false);
});

test.each([null, '#row', { current: null }])('it refuses %j', (element) => {
  expect(() => offscreen(element)).toThrow('invalid element');
});

test.each([
  ['now', (options) => now(60_000, options)],
  ['timeAgo', (options) => timeAgo(0, options)],
])('a quiet %s has no timer, and calls on lifting only if it has changed', (_, make) => {
  const away = toggle(true);
  const listener = recorder();
  const release = make({ quietWhen: away }).subscribe(listener);
  expect(vi.getTimerCount()).toBe(0);
  for (const ms of [1000, 150_000]) {
    away.set(true);
    advance(ms);
    away.set(false);
  }
  advance(30_000);
  release();
  expect([listener.times, away.listeners.size]).toEqual([[151_000, 180_000], 0]);
  expect(() => make({ quietWhen: 'away' })).toThrow('invalid quietWhen: "away"');
});

test('an element stays observed until its last listener has left', () => {
  const { scroll } = fakeIntersections();
  const element = row();
  const stays = vi.fn();
  const [leave, release] = [noop, stays].map((it) => offscreen(element).subscribe(it));
  leave();
  leave();
  scroll(element, false);
  expect([stays.mock.calls.length, offscreen(element).get()]).toEqual([1, true]);
  release();
});
