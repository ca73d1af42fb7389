import { act, actAsync, component, name } from '#host';
import { interval, timeout } from 'tickover';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { animatable, playing } from '../hosts/browser.js';
import { advance, advanceTo } from '../support/time.js';
import { noop, takeLogs } from '../support/tools.js';

// Fake frames come at each multiple of 16 ms.
function frames(count) {
  for (let frame = 0; frame < count; frame++) advance(16);
}

const TIMERS = {
  timeout: (use, live) => use.Timeout(noop, live('ms'), { pauseWhen: live('held') }),
  interval: (use, live) => use.Interval(noop, live('ms'), { pauseWhen: live('held') }),
  countdown: (use, live) => use.Countdown(live('ms'), { pauseWhen: live('held') }),
};

describe.runIf(component)("a timer's progress", () => {
  function progressOf(kind, props) {
    function setUp(use, live) {
      const timer = TIMERS[kind](use, live);
      return { timer, progress: use.TimerProgress(timer) };
    }
    return component(setUp, { ms: 64, ...props }, ({ progress }, get) => get(progress));
  }

  /** The progress of a timer that no component owns. */
  function progressOfOwn(timer) {
    onTestFinished(timer.stop);
    return component((use) => use.TimerProgress(timer));
  }

  test.each([
    ['timeout', [0, 0.25, 0.5, 0.75, 1], 0],
    ['countdown', [0, 0.25, 0.5, 0.75, 1], 0],
    ['interval', [0, 0.25, 0.5, 0.75, 0, 0.25, 0.5], 2],
  ])('of a %s renders once a frame, as %j', (kind, shown, timers) => {
    const made = progressOf(kind);
    frames(6);
    expect([made.take(), vi.getTimerCount()]).toEqual([shown, timers]);
    made.unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([{ held: true }, { ms: false }, { ms: null }, { ms: Infinity }])(
    'with %o asks for no frame',
    (props) => {
      const request = vi.spyOn(globalThis, 'requestAnimationFrame');
      const made = progressOf('timeout', props);
      frames(3);
      expect([made.take(), request.mock.calls]).toEqual([[0], []]);
    },
  );

  test('is exact from the render that pauses, asks for no frame then, and goes on from there', () => {
    const made = progressOf('timeout');
    advance(24);
    made.take();
    made.set({ held: true });
    advanceTo(1000);
    expect([made.take(), vi.getTimerCount()]).toEqual([[0.375], 0]);
    made.set({ held: false });
    advance(8);
    expect(made.take()).toEqual(name === 'react' ? [0.375, 0.5] : [0.5]);
  });

  test('stands still between frames, whatever else happens', () => {
    const made = progressOf('timeout');
    advance(24);
    made.take();
    made.set({});
    act(made.result.timer.start);
    expect(made.take()).toEqual(name === 'react' ? [0.25] : []);
  });

  test.each([
    ['restart', 0],
    ['stop', 0],
    ['fire', 1],
  ])('is, at once after %s(), %d', (control, progress) => {
    const timer = timeout(noop, 64);
    const made = progressOfOwn(timer);
    advance(24);
    made.take();
    act(timer[control]);
    expect(made.take()).toEqual([progress]);
  });

  test('starts where a timer that is under way stands, and lets go of it', () => {
    const timer = interval(noop, 64);
    advance(24);
    const made = progressOfOwn(timer);
    made.unmount();
    const request = vi.spyOn(globalThis, 'requestAnimationFrame');
    timer.restart();
    expect([made.take(), request.mock.calls, vi.getTimerCount()]).toEqual([[0.375], [], 1]);
  });

  test('is refused by name for what is no timer', () => {
    // React 18 also reports the error to the page, which would print it.
    const silence = (event) => event.preventDefault();
    window.addEventListener('error', silence);
    onTestFinished(() => window.removeEventListener('error', silence));
    expect(() => component((use) => use.TimerProgress(4000))).toThrow(
      'tickover: invalid timer: 4000.',
    );
    takeLogs();
  });
});

describe.runIf(component)('a bar', () => {
  function barOf(kind) {
    function setUp(use, live) {
      const timer = TIMERS[kind](use, live);
      return { timer, ref: use.TimerAnimation(timer, { opacity: [0, 1] }) };
    }
    const made = component(setUp, { ms: 4000 }, () => 'rendered');
    const bar = animatable();
    made.result.ref(bar);
    return [made, bar];
  }

  test('of a toast follows a hover, a doubled delay and a restart, and ends full', async () => {
    const [made, bar] = barOf('timeout');
    const { ref } = made.result;
    const shown = [];
    const steps = [
      () => made.set({ held: true }),
      () => made.set({ held: false }),
      () => made.set({ ms: 8000 }),
      () => act(made.result.timer.restart),
      () => advance(9000),
    ];
    for (const step of steps) {
      await actAsync(() => vi.advanceTimersByTime(1000));
      shown.push(...playing(bar));
      step();
    }
    expect([...shown, ...playing(bar)]).toEqual([
      ['running', 0.25],
      ['paused', 0.25],
      ['running', 0.5],
      ['running', 0.625],
      ['running', 0.125],
      ['paused', 1],
    ]);
    expect(made.result.ref).toBe(ref);
  });

  test('causes no render and asks for no frame, and no render starts it over', () => {
    const request = vi.spyOn(globalThis, 'requestAnimationFrame');
    const [made, bar] = barOf('interval');
    advance(5000);
    expect([made.take(), request.mock.calls]).toEqual([['rendered'], []]);
    const { length } = bar.animations;
    made.set({});
    expect([playing(bar), bar.animations.length]).toEqual([[['running', 0.25]], length]);
  });

  test('follows a countdown', () => {
    const [, bar] = barOf('countdown');
    advance(2500);
    expect(playing(bar)).toEqual([['running', 0.625]]);
  });
});

describe.runIf(component)('a frame loop', () => {
  function loopOf() {
    const deltas = [];
    const setUp = (use, live) =>
      use.FrameLoop((delta) => deltas.push(delta), { pauseWhen: [live('held')] });
    return Object.assign(
      component(setUp, {}, ({ status }) => status),
      { deltas },
    );
  }

  test('calls once a frame with no render, whatever renders, until its component is gone', () => {
    const made = loopOf();
    advance(40);
    expect(made.take()).toEqual(['running']);
    made.set({});
    advance(10);
    made.unmount();
    expect([made.deltas, vi.getTimerCount()]).toEqual([[16, 16, 16], 0]);
  });

  test('that is paused for 2 s has a next delta of one frame', () => {
    const made = loopOf();
    advance(16);
    made.set({ held: true });
    expect(vi.getTimerCount()).toBe(0);
    advance(2000);
    made.set({ held: false });
    advance(16);
    expect([made.deltas, made.take()]).toEqual([
      [16, 16],
      ['running', 'paused', 'running'],
    ]);
  });
});
