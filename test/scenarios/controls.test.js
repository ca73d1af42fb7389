import { act, mount, name } from '#host';
import { describe, expect, test, vi } from 'vitest';
import { advance, advanceTo } from '../support/time.js';
import { noop, recorder, toggle } from '../support/tools.js';

// An interval of 1000. `steps` maps a time to a control's name, or to a delay in a list.
// prettier-ignore
const CONTROLS = [
  { steps: { 250: 'pause', 1000: 'resume' }, calls: [1750, 2750, 3750], status: 'running' },
  { steps: { 250: 'pause', 1000: 'start' }, calls: [1750, 2750, 3750], status: 'running' },
  { steps: { 250: 'start' }, calls: [1000, 2000, 3000, 4000], status: 'running' },
  { steps: { 250: 'stop', 1500: 'start' }, calls: [2500, 3500], status: 'running' },
  { steps: { 250: 'stop', 500: 'resume' }, calls: [], status: 'stopped' },
  { steps: { 250: 'stop', 500: 'pause', 600: 'fire' }, calls: [], status: 'stopped' },
  { steps: { 1250: 'restart' }, calls: [1000, 2250, 3250], status: 'running', count: 2 },
  { steps: { 250: 'pause', 500: 'restart' }, calls: [1500, 2500, 3500], status: 'running' },
  { steps: { 1250: 'fire' }, calls: [1000, 1250, 2250, 3250], status: 'running' },
  { steps: { 250: 'pause', 500: 'fire' }, calls: [500], status: 'paused' },
  { steps: { 250: 'pause', 500: 'fire', 2500: 'resume' }, calls: [500, 3500], status: 'running' },
  { steps: { 250: 'stop', 500: [2000] }, calls: [], status: 'stopped' },
  { steps: { 250: 'pause', 500: [2000] }, calls: [], status: 'paused' },
  { steps: { 250: 'pause', 500: [null], 750: [1000] }, calls: [], status: 'paused' },
  { steps: { 250: [false], 500: 'resume' }, calls: [], status: 'paused' },
  { steps: { 1250: [null], 1500: 'start' }, calls: [1000], status: 'stopped', count: 0 },
  { options: { autoStart: false }, steps: {}, calls: [], status: 'stopped' },
  { options: { autoStart: false }, steps: { 2500: 'start' }, calls: [3500], status: 'running' },
  { options: { times: 2 }, steps: {}, calls: [1000, 2000], status: 'finished' },
  { options: { times: 0 }, steps: {}, calls: [], status: 'finished' },
  { options: { times: 2, immediate: true }, steps: {}, calls: [0, 1000], status: 'finished' },
  { options: { immediate: true }, steps: { 250: [false], 500: [4000] }, calls: [0, 3500], status: 'running' },
  { options: { immediate: true }, steps: { 250: 'pause', 3000: 'resume' }, calls: [0, 3750], status: 'running' },
  { options: { immediate: true }, steps: { 250: [null], 3500: [1000] }, calls: [0, 3500], status: 'running', count: 1 },
  { options: { immediate: true }, steps: { 250: 'stop', 3500: 'start' }, calls: [0, 3500], status: 'running', count: 1 },
  { options: { firstDelay: 1500 }, steps: {}, calls: [1500, 2500, 3500], status: 'running' },
  { options: { firstDelay: 500 }, steps: { 250: [2000] }, calls: [500, 2500], status: 'running' },
  { options: { firstDelay: 500 }, steps: { 750: [2000] }, calls: [500, 2250], status: 'running' },
  { options: { firstDelay: 2500 }, steps: { 1000: 'restart' }, calls: [3500], status: 'running' },
  { options: { onDelayChange: 'keep-elapsed' }, steps: { 250: [2000] }, calls: [2000, 4000], status: 'running' },
  { options: { onDelayChange: 'keep-elapsed' }, steps: { 750: [500], 1500: 'pause' }, calls: [750, 1250], status: 'paused' },
  { options: { onDelayChange: 'restart' }, steps: { 250: [2000] }, calls: [2250], status: 'running' },
  { options: { onDelayChange: 'restart' }, steps: { 250: [false], 2500: [1000] }, calls: [3250], status: 'running' },
  { options: { onDelayChange: 'next-tick' }, steps: { 250: [2000] }, calls: [1000, 3000], status: 'running' },
  { options: { onDelayChange: 'next-tick' }, steps: { 250: [Infinity], 2000: [1500] }, calls: [1000, 3500], status: 'running' },
];

describe('an interval of 1000', () => {
  test.each(CONTROLS.map((row) => [JSON.stringify(row), row]))('%s', (_, row) => {
    const callback = recorder();
    const timer = mount('interval', callback, 1000, row.options);
    for (const [time, step] of Object.entries(row.steps)) {
      advanceTo(+time);
      if (Array.isArray(step)) timer.set(...step);
      else act(timer.handle[step]);
    }
    advanceTo(4000);

    expect(callback.times).toEqual(row.calls);
    expect(timer.read('status')).toBe(row.status);
    expect(timer.read('count')).toBe(row.count ?? row.calls.length);
    expect(vi.getTimerCount()).toBe(row.status === 'running' ? 1 : 0);
  });
});

test('callbacks get no arguments, and controls ignore theirs', () => {
  const callback = vi.fn();
  const { restart, fire } = mount('interval', callback, 1000).handle;
  advance(500);
  act(() => restart(new Event('click')));
  advance(1000);
  act(() => fire(new Event('click')));
  expect(callback.mock.calls).toEqual([[], []]);
});

test('a condition freezes progress, and is listened to only while needed', () => {
  const [hovered, focused] = [toggle(), toggle()];
  const callback = recorder();
  const timer = mount('timeout', callback, 1000, { pauseWhen: [hovered, focused] });
  advance(250);
  act(() => [hovered.set(true), focused.set(true)]);
  advance(1000);
  act(() => [hovered.set(false), timer.handle.resume()]);
  advance(1000);
  expect(timer.read('status')).toBe('paused');
  act(() => focused.set(false));
  advance(1000);
  expect(callback.times).toEqual([3000]);
  expect(hovered.listeners.size + focused.listeners.size).toBe(0);
});

test('an abort stops it for good', () => {
  const controller = new AbortController();
  const callback = recorder();
  const timer = mount('interval', callback, 1000, { signal: controller.signal });
  advance(1500);
  act(() => controller.abort());
  act(timer.handle.restart);
  advance(5000);
  expect([callback.times, timer.read('status')]).toEqual([[1000], 'stopped']);
});

describe.each(['timeout', 'interval', 'loop', 'poll', 'deadline', 'countdown', 'stopwatch'])(
  'a %s',
  (kind) => {
    test('never runs on a signal that is already aborted', () => {
      const callback = recorder();
      const made = mount(kind, callback, 1000, { signal: AbortSignal.abort(), immediate: true });
      expect([made.read('status'), vi.getTimerCount()]).toEqual(['stopped', 0]);
      expect(callback.times).toEqual([]);
    });

    test('waits for start() with autoStart: false', () => {
      const made = mount(kind, noop, 1000, { autoStart: false, label: 'mine' });
      expect([made.read('status'), vi.getTimerCount()]).toEqual(['stopped', 0]);
      act(made.handle.start);
      expect([made.read('status'), made.handle.label]).toEqual(['running', 'mine']);
    });

    test('leaves nothing behind', () => {
      const condition = toggle();
      mount(kind, noop, 5000, { pauseWhen: condition }).unmount();
      expect([vi.getTimerCount(), condition.listeners.size]).toEqual([0, 0]);
    });

    test.skipIf(name === 'core')('ignores controls after unmount', () => {
      const callback = recorder();
      const made = mount(kind, callback, 1000, { immediate: false, onFinish: callback });
      made.unmount();
      for (const control of ['start', 'restart', 'resume', 'fire', 'refresh']) {
        made.handle[control]?.();
        expect(vi.getTimerCount()).toBe(0);
      }
      expect(callback.times).toEqual([]);
    });
  },
);
