import {
  CountdownEngine,
  debouncing,
  Group,
  IdleEngine,
  interval,
  isRunningTasks,
  timeout,
} from 'tickover/internal';
import { describe, expect, test, vi } from 'vitest';
import { advance } from '../../../../test/support/time.js';
import { recorder } from '../../../../test/support/tools.js';
import { bindingOf, commit } from './commit.js';

/* What only some hooks and primitives ask of core. */

describe('a debounce in a component', () => {
  function withDraft(options) {
    const save = vi.fn();
    const pacer = commit(debouncing(save), 100, options);
    pacer.paced('draft');
    return { save, pacer };
  }

  test('gives a pending call to the newest callback', () => {
    const { save, pacer } = withDraft();
    const cleanUp = pacer.adoptCallback();
    const saveNext = (pacer.callback = vi.fn());
    cleanUp();
    pacer.adoptCallback();
    pacer.flush();
    expect([save.mock.calls, saveNext.mock.calls]).toEqual([[], [['draft']]]);
  });

  test('flushes in a cleanup to the callback of the render that is being cleaned up', () => {
    const save = vi.fn();
    const pacer = commit(debouncing(save), 100);
    const cleanUp = pacer.adoptCallback();
    pacer.callback = vi.fn();
    cleanUp();
    pacer.paced('draft');
    pacer.flush();
    expect([save.mock.calls, pacer.callback.mock.calls]).toEqual([[['draft']], []]);
  });

  test('drops its pending call on removal', async () => {
    const { save, pacer } = withDraft();
    pacer.dispose();
    expect([pacer.paced.pending(), vi.getTimerCount()]).toEqual([false, 0]);
    await vi.advanceTimersByTimeAsync(0);
    pacer.flush();
    expect(save).not.toHaveBeenCalled();
  });

  test('can still be flushed by the cleanups that follow its removal', () => {
    const { save, pacer } = withDraft();
    pacer.dispose();
    pacer.flush();
    expect([save.mock.calls, pacer.binding.removed]).toEqual([[['draft']], true]);
  });

  test('with flushOnExit, saves on removal, and again what a later cleanup adds', async () => {
    const { save, pacer } = withDraft({ flushOnExit: true });
    pacer.dispose();
    pacer.paced('last word');
    expect(save.mock.calls).toEqual([['draft']]);
    await vi.advanceTimersByTimeAsync(0);
    expect(save.mock.calls).toEqual([['draft'], ['last word']]);
  });

  test('goes on calling after a flush', () => {
    const { save, pacer } = withDraft();
    pacer.flush();
    pacer.paced('more');
    advance(100);
    expect(save.mock.calls).toEqual([['draft'], ['more']]);
  });
});

describe('the preview of an idle watcher, 6 s after the last activity', () => {
  test.each([
    [10_000, {}, 'active', 0],
    [5000, {}, 'idle', 0],
    [10_000, { warnBefore: 5000 }, 'warning', 4000],
    [5000, { pauseWhen: true }, 'active', 0],
  ])('with a limit of %i and %o, is %s', (limit, options, state, remaining) => {
    const engine = commit(new IdleEngine(), 10_000);
    advance(6000);
    const preview = bindingOf(engine).preview(limit, options);
    expect([preview.state, preview.remaining(), engine.state]).toEqual([
      state,
      remaining,
      'active',
    ]);
    engine.dispose();
  });

  test('does not count a pause', () => {
    const engine = commit(new IdleEngine(), 10_000);
    advance(2000);
    commit(engine, false);
    advance(4000);
    const states = [5000, 2000].map((limit) => bindingOf(engine).preview(limit).state);
    expect(states).toEqual(['active', 'idle']);
    engine.dispose();
  });
});

test('a countdown knows that it counts to a date while the date is missing or paused', () => {
  const engine = new CountdownEngine();
  const lengths = [false, { until: undefined }, false, 1000, false];
  const answers = lengths.map((length) => commit(engine, length).toADate);
  expect(answers).toEqual([false, true, true, false, false]);
});

test('a paused group keeps its members paused, with their progress', () => {
  const group = new Group();
  const tick = recorder();
  const timer = interval(tick, 100, { group: group.handle });
  advance(30);
  group.setPaused(true);
  advance(500);
  expect([timer.status, vi.getTimerCount()]).toEqual(['paused', 0]);
  group.setPaused(false);
  advance(100);
  expect(tick.times).toEqual([600]);
});

test('isRunningTasks() is true only within a wake-up', () => {
  const seen = [isRunningTasks()];
  timeout(() => seen.push(isRunningTasks()), 100);
  advance(100);
  expect([...seen, isRunningTasks()]).toEqual([false, true, false]);
});
