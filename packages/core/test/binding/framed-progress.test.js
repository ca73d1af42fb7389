import { countdown, FramedProgress, interval, stopwatch, timeout } from 'tickover/internal';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noop } from '../../../../test/support/tools.js';

/** Watches a timer's progress as an adapter does. Fake frames come every 16 ms. */
function watch(timer) {
  const progress = new FramedProgress(timer);
  const seen = [];
  const unwatch = progress.watch(() => seen.push(progress.get()));
  onTestFinished(timer.stop);
  return { progress, seen, unwatch };
}

test('it moves once a frame, and not between frames', () => {
  const timer = timeout(noop, 160);
  const { progress, seen } = watch(timer);
  vi.advanceTimersByTime(40);
  timer.setOptions({ label: 'no news' });
  expect([seen, progress.get(), progress.get(true)]).toEqual([[0, 0.1, 0.2, 0.2], 0.2, 0]);
});

test('it shows where a pause came, on a server too, and asks for no frame until it ends', () => {
  const timer = timeout(noop, 160);
  const { progress, seen } = watch(timer);
  vi.advanceTimersByTime(40);
  timer.pause();
  expect([seen.at(-1), progress.get(true), vi.getTimerCount()]).toEqual([0.25, 0.25, 0]);
  timer.resume();
  vi.advanceTimersByTime(8);
  expect(seen.slice(-2)).toEqual([0.25, 0.3]);
});

test('it goes back at once, and ends full', () => {
  const timer = countdown(160);
  const { seen } = watch(timer);
  vi.advanceTimersByTime(40);
  timer.restart();
  expect(seen.at(-1)).toBe(0);
  vi.advanceTimersByTime(160);
  expect([seen.at(-1), vi.getTimerCount()]).toEqual([1, 0]);
});

test('it asks for no frame for an infinite delay, and stands where that came', () => {
  const timer = interval(noop, 160);
  const { seen } = watch(timer);
  vi.advanceTimersByTime(40);
  timer.setDelay(Infinity);
  expect([seen.at(-1), vi.getTimerCount()]).toEqual([0.25, 0]);
});

test.each([true, false])('unwatched (running: %o), it is exact, and tells nothing', (running) => {
  const timer = timeout(noop, 160, { autoStart: running });
  const { progress, seen, unwatch } = watch(timer);
  unwatch();
  timer.start();
  vi.advanceTimersByTime(40);
  expect([seen, progress.get(), vi.getTimerCount()]).toEqual([[0], 0.25, 1]);
});

test.each([undefined, {}, stopwatch({ autoStart: false })])(
  'it names what has no progress',
  (timer) => {
    expect(() => new FramedProgress(timer)).toThrow(
      /invalid timer: .+\. Give a timeout, an interval/,
    );
  },
);

test('a countdown to a time has progress since its start', () => {
  vi.advanceTimersByTime(1000);
  const timer = countdown({ until: 5000 });
  vi.advanceTimersByTime(1000);
  timer.pause();
  timer.resume();
  expect(timer.progress()).toBe(0.25);
  timer.restart();
  vi.advanceTimersByTime(1500);
  expect(timer.progress()).toBe(0.5);
  timer.setLength({ until: 7500 });
  vi.advanceTimersByTime(3000);
  expect(timer.progress()).toBe(0.75);
  timer.stop();
});
