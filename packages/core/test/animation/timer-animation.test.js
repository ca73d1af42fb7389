import { countdown, interval, stopwatch, timeout, timerAnimation } from 'tickover';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { animatable, playing } from '../../../../test/hosts/browser.js';
import { asNativeTimers } from '../../../../test/support/native-timers.js';
import { advance, advanceTo } from '../../../../test/support/time.js';
import { noop } from '../../../../test/support/tools.js';

const KEYFRAMES = { opacity: [0, 1] };

function animate(timer, bar = animatable()) {
  onTestFinished(timer.stop);
  return { timer, bar, end: timerAnimation(timer, bar, KEYFRAMES) };
}

const KINDS = {
  timeout: (ms) => timeout(noop, ms),
  interval: (ms) => interval(noop, ms),
  countdown: (ms) => countdown(ms),
};

// A timer of 4000. `steps` maps a time to a control, with its argument if that is in a list.
// prettier-ignore
test.each([
  ['timeout', {}, 1000, ['running', 0.25]],
  ['timeout', {}, 9000, ['paused', 1]],
  ['timeout', { 1000: 'pause' }, 9000, ['paused', 0.25]],
  ['timeout', { 1000: 'pause', 5000: 'resume' }, 6000, ['running', 0.5]],
  ['timeout', { 1000: 'pause', 1001: 'resume' }, 2001, ['running', 0.5]],
  ['timeout', { 1000: 'stop' }, 2000, ['paused', 0]],
  ['timeout', { 1000: 'restart' }, 2000, ['running', 0.25]],
  ['timeout', { 5000: 'restart' }, 6000, ['running', 0.25]],
  ['timeout', { 1000: 'fire' }, 1000, ['paused', 1]],
  ['timeout', { 1000: ['setDelay', 8000] }, 3000, ['running', 0.5]],
  ['timeout', { 0: ['setDelay', 8000] }, 2000, ['running', 0.25]],
  ['timeout', { 1000: ['setDelay', false] }, 3000, ['paused', 0.25]],
  ['timeout', { 1000: ['setDelay', null] }, 3000, ['paused', 0]],
  ['timeout', { 1000: ['setDelay', Infinity] }, 3000, ['paused', 0.25]],
  ['interval', {}, 9000, ['running', 0.25]],
  ['interval', { 1000: 'fire' }, 3000, ['running', 0.5]],
  ['countdown', {}, 1500, ['running', 0.375]],
  ['countdown', {}, 9000, ['paused', 1]],
  ['countdown', { 500: ['set', 1000] }, 500, ['running', 0.75]],
  ['countdown', { 500: ['setLength', 8000] }, 2500, ['running', 0.25]],
])('the bar of a %s with %j is, at %i ms, %j', (kind, steps, end, shown) => {
  const { timer, bar } = animate(KINDS[kind](4000));
  for (const [time, step] of Object.entries(steps)) {
    const [control, ...args] = [step].flat();
    advanceTo(+time);
    timer[control](...args);
  }
  advanceTo(end);
  expect(playing(bar)).toEqual([shown]);
  expect(timer.progress()).toBe(shown[1]);
});

test('it joins a timer that is under way, and leaves the frames to the browser', () => {
  const request = vi.spyOn(globalThis, 'requestAnimationFrame');
  const timer = countdown(4000);
  advance(1000);
  const { bar } = animate(timer);
  advance(2000);
  expect(playing(bar)).toEqual([['running', 0.75]]);
  expect(bar.animations).toMatchObject([
    { keyframes: KEYFRAMES, timing: { duration: 4000, fill: 'both' } },
  ]);
  expect(request).not.toHaveBeenCalled();
});

test('a timeout of 0 is empty, then full', () => {
  const { bar } = animate(timeout(noop, 0));
  expect(playing(bar)).toEqual([['paused', 0]]);
  advance(0);
  expect(playing(bar)).toEqual([['paused', 1]]);
});

test.each([
  [19, 1019],
  [20, 1000],
  [-20, 1000],
])('an animation that is off by %i ms at a step is then at %i', (drift, time) => {
  const { bar } = animate(countdown(4000));
  advance(500);
  bar.animations[0].currentTime += drift;
  advance(500);
  expect(playing(bar)).toEqual([['running', time / 4000]]);
});

test('an animation that has ended a moment early is played again for the next period', () => {
  const { bar } = animate(interval(noop, 10));
  advance(15);
  expect(playing(bar)).toEqual([['running', 0.5]]);
});

test('ending it takes the animation away for good, and leaves the timer be', () => {
  const { timer, bar, end } = animate(interval(noop, 1000));
  end();
  end();
  advance(1500);
  expect([playing(bar), timer.status]).toEqual([[], 'running']);
});

describe('an animation that starts late', () => {
  function startLate(timer, bar = animatable()) {
    const { animate: make } = bar;
    const starts = [];
    bar.animate = (...args) => {
      const ready = new Promise((resolve, reject) => starts.push({ resolve, reject }));
      return Object.assign(make(...args), { ready });
    };
    return { ...animate(timer, bar), starts };
  }

  const inPage = () => animatable({ ownerDocument: { defaultView: { performance } } });

  test("is pinned to the page's time in a browser, if it plays", () => {
    asNativeTimers();
    advance(500);
    const { timer, bar } = startLate(timeout(noop, 4000), inPage());
    advance(1000);
    timer.pause();
    advance(2000);
    timer.resume();
    expect(bar.animations.map(({ startTime }) => startTime)).toEqual([500, undefined, 2500]);
  });

  test.each([
    ['under fake timers', inPage],
    ['outside a page', () => asNativeTimers() && animatable()],
  ])('catches up %s', async (_, makeBar) => {
    const element = makeBar();
    const { bar, starts } = startLate(timeout(noop, 4000), element);
    advance(1000);
    bar.animations[0].currentTime = 0;
    await starts[0].resolve();
    expect(playing(bar)).toEqual([['running', 0.25]]);
  });

  test.each(['resolve', 'reject'])('stays away once replaced or ended (%s)', async (settle) => {
    const { timer, bar, starts, end } = startLate(timeout(noop, 4000));
    timer.setDelay(8000);
    end();
    expect(starts).toHaveLength(2);
    await starts.forEach((start) => start[settle]());
    expect(playing(bar)).toEqual([]);
  });
});

test('without element.animate it does nothing', () => {
  const { timer, end } = animate(timeout(noop, 1000), document.createElement('div'));
  expect([end(), timer.status]).toEqual([undefined, 'running']);
});

describe('it refuses', () => {
  const ADVICE = '. Give a timeout, an interval or a countdown.';

  test.each([
    [undefined, 'undefined'],
    [4000, '4000'],
    [{ progress: noop, subscribe: noop }, '{}'],
  ])('%o for a timer', (timer, shown) => {
    expect(() => timerAnimation(timer, {}, KEYFRAMES)).toThrow(
      new TypeError(`tickover: invalid timer: ${shown}${ADVICE}`),
    );
  });

  test('a stopwatch, which has no progress', () => {
    expect(() => timerAnimation(stopwatch({ autoStart: false }), {}, KEYFRAMES)).toThrow(ADVICE);
  });

  test.each([
    ['element: null', null, KEYFRAMES],
    ['element: "#bar"', '#bar', KEYFRAMES],
    ['keyframes: null', {}, null],
    ['keyframes: "grow"', {}, 'grow'],
  ])('an invalid %s', (message, element, keyframes) => {
    expect(() => timerAnimation(timeout(noop, null), element, keyframes)).toThrow(
      new TypeError(`tickover: invalid ${message}`),
    );
  });
});
