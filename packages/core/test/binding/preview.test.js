import fc from 'fast-check';
import {
  asOnServer,
  asShown,
  tickerOf,
  CountdownEngine,
  DeadlineEngine,
  IntervalEngine,
  PollEngine,
  StopwatchEngine,
  TimeoutEngine,
} from 'tickover/internal';
import { manualClock } from 'tickover/testing';
import { describe, expect, test, vi } from 'vitest';
import { noop, recorder, takeLogs, toggle } from '../../../../test/support/tools.js';
import { bindingOf, commit } from './commit.js';

/* The seam that adapters build on: a render previews its arguments, and a commit applies them. */

const DELAYS = [100, 300, 1000, false, null];
const never = () => new Promise(noop);

const KINDS = {
  timeout: [(call, setup) => new TimeoutEngine(call, setup), DELAYS],
  interval: [(call, setup) => new IntervalEngine(call, setup), DELAYS],
  poll: [(call, setup) => new PollEngine(call, setup), DELAYS],
  deadline: [(call, setup) => new DeadlineEngine(call, setup), [500, 2000, false, null]],
  countdown: [(_, setup) => new CountdownEngine(setup), [...DELAYS, { until: 1500 }]],
  stopwatch: [(_, setup) => new StopwatchEngine(setup), [0]],
};

function valuesOf(engine) {
  const { status, data, isFetching, isLoading } = engine;
  const measures = ['remaining', 'elapsed'].map((name) => engine[name]?.().toFixed(6));
  return { status, data, isFetching, isLoading, measures };
}

test.each(Object.entries(KINDS))(
  'the preview of a %s touches nothing, and is what its commit then gives',
  (_, [make, inputs]) => {
    const render = fc.record({
      input: fc.constantFrom(...inputs),
      options: fc.record({
        pauseWhen: fc.boolean(),
        fingerprint: fc.nat(1),
        every: fc.constantFrom(50, 200),
      }),
      use: fc.constantFrom('resume', 'resume', 'pause', 'stop', 'restart'),
      wait: fc.nat(600),
    });
    function play(renders) {
      const clock = manualClock();
      const callback = vi.fn(never);
      const engine = make(callback, { clock });
      const listener = vi.fn();
      engine.watch(listener);
      const world = () => [
        valuesOf(engine),
        clock.pending(),
        callback.mock.calls.length,
        listener.mock.calls.length,
      ];

      for (const { input, options, use, wait } of renders) {
        const before = world();
        const promised = valuesOf(bindingOf(engine).preview(input, options));
        expect(world()).toEqual(before);
        expect(valuesOf(commit(engine, input, options))).toEqual(promised);
        engine[use]();
        clock.advance(wait);
      }
    }
    fc.assert(fc.property(fc.array(render, { maxLength: 12 }), play), { seed: 1750, numRuns: 100 });
  },
);

describe('an engine that has yet to be mounted', () => {
  test.each(Object.entries(KINDS))('is a running %s that does nothing', (_, [make, inputs]) => {
    const callback = vi.fn();
    const engine = make(callback);
    bindingOf(engine).receive(inputs[0]);
    engine.restart();
    expect([engine.status, callback.mock.calls, vi.getTimerCount()]).toEqual(['running', [], 0]);
  });

  test('keeps a doubt about its date for the mount', () => {
    const engine = new DeadlineEngine(noop);
    bindingOf(engine).receive('01/02/2027');
    engine.sync();
    expect(console.warn).not.toHaveBeenCalled();
    bindingOf(engine).apply();
    expect(console.warn).toHaveBeenCalledTimes(1);
    console.warn.mockClear();
  });

  test('reads no time of day, even if it is paused', () => {
    const clock = { ...manualClock(), wallNow: vi.fn(() => 0) };
    bindingOf(new CountdownEngine({ clock })).receive({ until: 500 }, { pauseWhen: true });
    expect(clock.wallNow).not.toHaveBeenCalled();
  });

  test('keeps onFinish for the mount', () => {
    const onFinish = vi.fn();
    const engine = new IntervalEngine(noop);
    bindingOf(engine).receive(100, { times: 0, onFinish });
    engine.sync();
    expect([engine.status, onFinish.mock.calls.length]).toEqual(['finished', 0]);
    bindingOf(engine).apply();
    expect(onFinish).toHaveBeenCalledTimes(1);
  });

  test('asks its conditions in a browser, and not for a render that must match a server', () => {
    const engine = new TimeoutEngine(noop);
    bindingOf(engine).receive(100, { pauseWhen: toggle(true) });
    expect([engine.status, asOnServer(engine).status]).toEqual(['paused', 'running']);
    bindingOf(engine).receive(100, { pauseWhen: [toggle(), true] });
    expect(asOnServer(engine).status).toBe('paused');
  });
});

describe('a hidden engine', () => {
  test('tells what it will show, and stays paused', () => {
    const engine = commit(new CountdownEngine(), { until: 10_000 });
    expect(asShown(engine)).toBe(engine);
    engine.setPhase('unmounted');
    vi.advanceTimersByTime(4000);
    expect([asShown(engine).status, asShown(engine).remaining()]).toEqual(['running', 6000]);
    expect([engine.status, engine.remaining(), vi.getTimerCount()]).toEqual(['paused', 10_000, 0]);
    engine.binding.removed = true;
    expect(asShown(engine).status).toBe('paused');
  });

  test.each([
    [69, [0, 169]],
    [70, [0, 100]],
  ])('that polls, and is shown again %i ms later, runs at %o', (away, times) => {
    const task = recorder();
    const engine = commit(new PollEngine(task), 100);
    vi.advanceTimersByTime(30);
    engine.setPhase('unmounted');
    vi.advanceTimersByTime(away);
    expect([engine.isFetching, asShown(engine).isFetching]).toEqual([false, away === 70]);
    bindingOf(engine).apply();
    vi.advanceTimersByTime(80);
    expect(task.times).toEqual(times);
  });

  test('that polls makes a refresh when it is shown, and not before', () => {
    const task = recorder();
    const engine = commit(new PollEngine(task), 1000);
    engine.setPhase('unmounted');
    engine.refresh();
    vi.advanceTimersByTime(50);
    expect([engine.isFetching, asShown(engine).isFetching]).toEqual([false, true]);
    bindingOf(engine).apply();
    expect(task.times).toEqual([0, 50]);
  });

  test('that polls counts each absence by itself, and none during a pause', () => {
    const task = recorder();
    const engine = commit(new PollEngine(task), 100);
    const leaveFor = (ms) => {
      engine.setPhase('unmounted');
      vi.advanceTimersByTime(ms);
      bindingOf(engine).apply();
    };
    leaveFor(60);
    leaveFor(60);
    engine.pause();
    leaveFor(500);
    engine.resume();
    vi.advanceTimersByTime(100);
    expect(task.times).toEqual([0, 720]);
  });

  test('that polls makes an interrupted run again, under the same number', () => {
    const task = vi.fn(never);
    const engine = commit(new PollEngine(task), 100);
    engine.setPhase('unmounted');
    bindingOf(engine).apply();
    const runs = task.mock.calls.map(([{ count, signal }]) => [count, signal.aborted]);
    expect(runs).toEqual([
      [1, true],
      [1, false],
    ]);
  });
});

describe('what the controls set', () => {
  test.each([
    ['a delay', () => new IntervalEngine(noop), () => 100],
    ['a list', () => new PollEngine(noop), () => [100, 200]],
    ['a function', () => new PollEngine(noop), () => () => 100],
    ['a date', () => new CountdownEngine(), () => ({ until: new Date(700) })],
  ])('outlasts %s that is made anew for each render, and no other', (_, make, inline) => {
    const engine = commit(make(), inline());
    engine.setDelay(30_000);
    expect(commit(engine, inline()).input).toBe(30_000);
    expect(commit(engine, 700).input).toBe(700);
    expect(commit(engine, inline()).input).not.toBe(30_000);
  });

  test.each([
    ['outlasts another function', () => new PollEngine(noop), () => 100, () => 200, 30_000],
    ['ends with another date', () => new CountdownEngine(), { until: 700 }, { until: 800 }, 800],
  ])('%s', (_, make, first, second, input) => {
    const engine = commit(make(), first);
    engine.setDelay(30_000);
    expect(commit(engine, second).input).toBe(input);
  });

  test('outlasts options that do not name it', () => {
    const engine = commit(new IntervalEngine(noop), 100);
    engine.setOptions({ label: 'own' });
    engine.setOptions({ times: 5 });
    expect(commit(engine, 100, { times: 9 }).options).toEqual({ label: 'own', times: 9 });
  });
});

test('bad arguments pause it and are logged once, at the commit, until they are mended', () => {
  const engine = new IntervalEngine(noop);
  bindingOf(engine).receive(-1);
  engine.sync();
  expect([engine.status, takeLogs()]).toEqual(['paused', []]);
  for (const delay of [-1, -1, -2, 100, -2]) commit(engine, delay);
  expect(takeLogs().map((message) => message.split(': ').at(-1))).toEqual(['-1', '-2', '-2']);

  commit(engine, 100).setDelay(500);
  commit(engine, 100, { times: -1 });
  expect([takeLogs().length, commit(engine, 100).status]).toEqual([1, 'running']);
});

describe('a new key', () => {
  test.each([
    ['running', 100, noop, 'running'],
    ['finished', () => null, noop, 'finished'],
    ['paused by its schedule', () => false, noop, 'paused'],
    ['paused by its user', 100, (engine) => engine.pause(), undefined],
    ['stopped', 100, (engine) => engine.stop(), undefined],
  ])('forgets the results of a poll that is %s', (_, schedule, use, statusAfterARun) => {
    const task = recorder(() => task.times.length);
    const engine = commit(new PollEngine(task), schedule, { fingerprint: 'a' });
    use(engine);
    const { status } = engine;
    commit(engine, schedule, { fingerprint: 'b', immediate: false });
    expect([engine.data, engine.count, engine.status]).toEqual(
      statusAfterARun ? [2, 1, statusAfterARun] : [undefined, 0, status],
    );
  });

  test('does not hurry a first run that is to wait', () => {
    const task = recorder();
    commit(new PollEngine(task), 100, { fingerprint: 'a', immediate: false });
    vi.advanceTimersByTime(100);
    expect(task.times).toEqual([100]);
  });

  test("does not end a user's pause during which the schedule gave false", async () => {
    const schedule = () => false;
    const task = recorder(() => Promise.resolve());
    const engine = commit(new PollEngine(task), schedule, { fingerprint: 'a' });
    engine.pause();
    await vi.advanceTimersByTimeAsync(0);
    expect(commit(engine, schedule, { fingerprint: 'b' }).status).toBe('paused');
  });
});

describe('a schedule that is read afresh after each run', () => {
  test('is asked then, unless setDelay() has replaced it', () => {
    const task = recorder();
    const engine = commit(new PollEngine(task), 100, { reread: () => task.times.length * 100 });
    vi.advanceTimersByTime(300);
    engine.setDelay([50]);
    vi.advanceTimersByTime(350);
    expect(task.times).toEqual([0, 100, 300, 600, 650]);
  });

  test('ends its own pause when it gives a number, and then waits for it', () => {
    const task = recorder();
    const options = { reread: () => false };
    const engine = commit(new PollEngine(task), 100, options);
    vi.advanceTimersByTime(500);
    expect(commit(engine, 100, options).status).toBe('paused');
    commit(engine, 100, { reread: () => 100 });
    vi.advanceTimersByTime(100);
    expect(task.times).toEqual([0, 600]);
  });

  test('is not asked again for the same reading', () => {
    const reread = vi.fn(() => false);
    const engine = commit(new PollEngine(noop), 100, { reread });
    commit(engine, 100, { reread });
    expect(reread).toHaveBeenCalledTimes(1);
  });

  test('leaves a refreshed run in flight alone when it ends its own pause', () => {
    const task = vi.fn(never).mockReturnValueOnce('first');
    const engine = commit(new PollEngine(task), 100, { reread: () => false });
    engine.refresh();
    expect(commit(engine, 100, { reread: () => 100 }).isFetching).toBe(true);
  });

  test("runs on resume() if it gave false during its user's pause", async () => {
    const task = recorder(() => Promise.resolve());
    const engine = commit(new PollEngine(task), 100, { reread: () => false });
    engine.pause();
    await vi.advanceTimersByTimeAsync(50);
    engine.resume();
    expect(task.times).toEqual([0, 50]);
  });

  test("does not end its user's pause", () => {
    const engine = commit(new PollEngine(noop), 100, { reread: () => false });
    engine.pause();
    expect(commit(engine, 100, { reread: () => 100 }).status).toBe('paused');
  });
});

test('once its component is removed, it calls nothing', () => {
  const callback = vi.fn();
  const engines = [TimeoutEngine, PollEngine].map((Kind) =>
    commit(new Kind(callback), 100, { immediate: false, onFinish: callback }),
  );
  for (const engine of engines) engine.binding.removed = true;
  vi.advanceTimersByTime(500);
  expect(callback).not.toHaveBeenCalled();
});

test('once its owner has gone, the controls start nothing', () => {
  const engine = commit(new IntervalEngine(noop), 100);
  engine.dispose();
  expect(engine.status).toBe('stopped');
  engine.restart();
  expect(vi.getTimerCount()).toBe(0);
});

describe('the reading of a ticker', () => {
  test('is the same all through one run, and afresh in the next', async () => {
    const clock = manualClock({ wallTime: 100 });
    const ticker = tickerOf(1000, clock);
    expect(ticker.get()).toBe(100);
    clock.advance(50);
    expect(ticker.get(120)).toBe(100);
    await Promise.resolve();
    expect(ticker.get()).toBe(150);
  });

  test('goes on from what its reader shows, if that is in the current step', async () => {
    const ticker = tickerOf(1000, manualClock({ wallTime: 1500 }));
    expect(ticker.get(1200)).toBe(1200);
    await Promise.resolve();
    expect(ticker.get(900)).toBe(1500);
  });

  test('stays until its listeners are told, however late that is', async () => {
    const clock = manualClock({ wallTime: 100 });
    const ticker = tickerOf(1000, clock);
    ticker.subscribe(noop);
    await Promise.resolve();
    clock.setWallTime(5000);
    expect(ticker.get()).toBe(100);
  });
});
