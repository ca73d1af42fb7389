import { countdown, frameLoop, interval, serverClock, timeout, timerAnimation } from 'tickover';
import { FramedProgress } from 'tickover/internal';
import { manualClock } from 'tickover/testing';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { animatable, playing } from '../../../../test/hosts/browser.js';
import { fail, noop } from '../../../../test/support/tools.js';

/** A timer's progress as an adapter last showed it, and its bar. */
function draw(timer) {
  const progress = new FramedProgress(timer);
  const bar = animatable();
  let shown;
  const ends = [
    progress.watch(() => (shown = progress.get())),
    timerAnimation(timer, bar, { opacity: [0, 1] }),
  ];
  onTestFinished(timer.stop);
  return { read: () => [shown, ...playing(bar)], end: () => ends.forEach((end) => end()) };
}

const at = (fraction) => [fraction, ['paused', fraction]];

function correctedBy(base) {
  const clock = serverClock(() => base.wallNow(), { clock: base });
  clock.set(base.wallNow());
  return clock;
}

describe.each([
  ['a manual clock', (manual) => manual],
  ['a copy of one', (manual) => ({ ...manual })],
  ['a server clock over one', correctedBy],
])('on %s', (_, wrap) => {
  let manual;
  let clock;
  beforeEach(() => {
    manual = manualClock({ wallTime: 1.8e12 });
    clock = wrap(manual);
  });

  test.each([
    ['a timeout', () => timeout(noop, 4000, { clock })],
    ['an interval', () => interval(noop, 4000, { clock })],
    ['a countdown', () => countdown(4000, { clock })],
    ['a countdown to a date', () => countdown({ until: manual.wallNow() + 4000 }, { clock })],
  ])('the progress and the bar of %s move with it alone, and exactly', (_, make) => {
    const { read } = draw(make());
    expect([read(), vi.getTimerCount()]).toEqual([at(0), 0]);
    vi.advanceTimersByTime(1000);
    expect(read()).toEqual(at(0));
    manual.advance(500);
    expect(read()).toEqual(at(0.125));
    manual.advanceTo(3000);
    expect([read(), vi.getTimerCount()]).toEqual([at(0.75), 0]);
  });

  test('progress adds no wake-up, so runAll ends with the timer, however long that is', () => {
    const { read } = draw(timeout(noop, 86_400_000, { clock }));
    expect(manual.pending()).toEqual([86_400_000]);
    manual.runAll();
    expect([read(), manual.now()]).toEqual([at(1), 86_400_000]);
  });

  test('a frame loop gets 60 frames a second from it, and none from the host', () => {
    const callback = vi.fn();
    onTestFinished(frameLoop(callback, { clock }).stop);
    manual.advance(1000);
    expect([callback.mock.calls.length, vi.getTimerCount()]).toEqual([60, 0]);
  });
});

test('they follow a pause, a new delay and the next period, until they are ended', () => {
  const clock = manualClock();
  const timer = interval(noop, 1000, { clock });
  const { read, end } = draw(timer);
  clock.advance(250);
  timer.pause();
  clock.advance(5000);
  expect(read()).toEqual(at(0.25));
  timer.setDelay(2000);
  timer.resume();
  clock.advance(2500);
  expect(read()).toEqual(at(0.5));
  end();
  clock.advance(500);
  expect(read()).toEqual([0.5]);
});

test('they keep up with the other timers during an advance', async () => {
  const clock = manualClock();
  const { read } = draw(timeout(noop, 1000, { clock }));
  let seen;
  timeout(() => Promise.resolve().then(() => (seen = read())), 250, { clock });
  await clock.advanceAsync(500);
  expect([seen, read()]).toEqual([at(0.25), at(0.5)]);
});

test('they reach the end of an advance that throws', () => {
  const clock = manualClock();
  const { read } = draw(timeout(noop, 1000, { clock }));
  timeout(fail, 250, { clock });
  expect(() => clock.advance(500)).toThrow();
  expect(read()).toEqual(at(0.5));
});

test("on any other clock they use the host's frames, and the browser plays the bar", () => {
  const clock = { now: () => performance.now(), setTimeout, clearTimeout };
  const { read } = draw(timeout(noop, 160, { clock }));
  vi.advanceTimersByTime(40);
  expect(read()).toEqual([0.2, ['running', 0.25]]);
});
