import { frameLoop } from 'tickover';
import { manualClock } from 'tickover/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { advance, advanceTo } from '../../../../test/support/time.js';
import { fail, noop, setPageHidden } from '../../../../test/support/tools.js';

// Fake frames come at each multiple of 16 ms.

/** A frame loop, with the `deltas` that it has been given. */
function run(options, also) {
  const deltas = [];
  const loop = frameLoop((delta) => deltas.push(delta) && also?.(), options);
  onTestFinished(loop.stop);
  return Object.assign(loop, { deltas });
}

const STEPS = { hide: () => setPageHidden(true), show: () => setPageHidden(false) };

// prettier-ignore
test.each([
  [{}, 50, [16, 16, 16]],
  [{ 16: 'pause', 2016: 'resume' }, 2050, [16, 16, 16]],
  [{ 20: 'pause', 2026: 'resume' }, 2050, [16, 10, 16]],
  [{ 18: 'pause', 20: 'pause', 22: 'resume', 25: 'pause', 30: 'resume' }, 50, [16, 7, 16]],
  [{ 20: 'start' }, 50, [16, 16, 16]],
  [{ 20: 'restart' }, 50, [16, 12, 16]],
  [{ 20: 'pause', 24: 'stop', 2026: 'start' }, 2050, [16, 6, 16]],
  [{ 20: 'stop', 24: 'resume' }, 50, [16]],
  [{ 20: 'hide', 2026: 'show' }, 2050, [16, 10, 16]],
  [{ 20: 'pause', 100: 'hide', 200: 'resume', 2026: 'show' }, 2050, [16, 10, 16]],
])('%j gives, by %i ms, the deltas %j', (steps, end, deltas) => {
  const loop = run();
  for (const [time, step] of Object.entries(steps)) {
    advanceTo(+time);
    (STEPS[step] ?? loop[step])();
  }
  advanceTo(end);
  expect(loop.deltas).toEqual(deltas);
});

test('it asks for frames and listens to the page only while it runs, and tells of its status', () => {
  const added = vi.spyOn(document, 'addEventListener');
  const removed = vi.spyOn(document, 'removeEventListener');
  const loop = run({ autoStart: false });
  const held = () => [vi.getTimerCount(), added.mock.calls.length - removed.mock.calls.length];
  const heard = [[loop.status, ...held()]];
  loop.subscribe(() => heard.push([loop.status, ...held()]));
  for (const control of ['start', 'pause', 'resume', 'stop']) {
    loop[control]();
    advance(100);
  }
  expect(heard).toEqual([
    ['stopped', 0, 0],
    ['running', 1, 1],
    ['paused', 0, 0],
    ['running', 1, 1],
    ['stopped', 0, 0],
  ]);
});

describe('several loops', () => {
  test('share one request, until the last has stopped', () => {
    const request = vi.spyOn(globalThis, 'requestAnimationFrame');
    const loops = [run(), run(), run()];
    advance(16);
    loops[0].stop();
    loops[1].stop();
    advance(16);
    expect(loops.map(({ deltas }) => deltas.length)).toEqual([1, 1, 2]);
    expect(request).toHaveBeenCalledTimes(3);
    loops[2].stop();
    expect(vi.getTimerCount()).toBe(0);
  });

  test('miss the frame in which they are started or stopped', () => {
    run({}, () => [late.start(), stopped.stop()]);
    const [stopped, late] = [run(), run({ autoStart: false })];
    advance(32);
    expect([stopped.deltas, late.deltas]).toEqual([[], [16]]);
  });

  test('get no negative delta from a restart within a slow frame', () => {
    let lag = 0;
    const now = performance.now.bind(performance);
    vi.spyOn(performance, 'now').mockImplementation(() => now() + lag);
    run({}, () => [(lag = 5), second.restart()]);
    const second = run();
    advance(16);
    expect(second.deltas).toEqual([0]);
  });

  test('go on when one throws', () => {
    const onError = vi.fn();
    const loops = [run({ onError }, fail), run({}, fail), run()];
    expect(() => advance(20)).toThrow('failed');
    expect(() => advanceTo(40)).toThrow('failed');
    expect(loops.map(({ deltas }) => deltas.length)).toEqual([2, 2, 2]);
    expect(onError).toHaveBeenCalledTimes(2);
  });
});

test('one that stops itself leaves no request', () => {
  const loop = run({}, () => loop.stop());
  advance(16);
  expect([loop.deltas, vi.getTimerCount()]).toEqual([[16], 0]);
});

describe('it makes 60 frames a second', () => {
  test('where the host has none', () => {
    vi.stubGlobal('requestAnimationFrame', undefined);
    const loop = run();
    advance(1000);
    loop.stop();
    expect([loop.deltas.length, vi.getTimerCount()]).toEqual([60, 0]);
  });

  test('on a clock with a time of its own', () => {
    const clock = manualClock();
    const { deltas } = run({ clock });
    clock.advance(1000);
    expect([deltas.length, vi.getTimerCount()]).toEqual([60, 0]);
    expect(deltas.reduce((sum, delta) => sum + delta)).toBeCloseTo(1000);
  });
});

test('it refuses bad arguments by name', () => {
  expect(() => frameLoop(16)).toThrow('tickover: invalid callback: 16');
  expect(() => frameLoop(noop, { pauseWhen: 'yes' })).toThrow('tickover: invalid pauseWhen: "yes"');
});
