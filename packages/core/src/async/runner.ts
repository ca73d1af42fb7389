/*
 * What `loop` and `poll` share. Two timers do all the timekeeping:
 * - `life` never fires by itself. It has the status, the controls and everything that holds a
 *   timer back.
 * - `wait` is the gap between runs. It ignores conditions, so time spent hidden counts as waited.
 */
import { checkCallback, toNumber } from '../check';
import { defaultClock } from '../clock/clock';
import { attempt } from '../timer/attempt';
import { trackChanges } from '../timer/changes';
import { facade } from '../timer/facade';
import { isAlive } from '../timer/holds';
import { timeout } from '../timer/timer';
import type { Delay } from '../timer/types';
import type { Loop, LoopOptions } from './loop';
import type { Fetcher } from './poll';
import { nextDelay, type Schedule, toSchedule } from './schedule';
import { prepareRun } from './run';

/** What the runs have come to so far. */
export interface Results<T> {
  count: number;
  failures: number;
  data: T | undefined;
  error: unknown;
  updatedAt: number | undefined;
  isFetching: boolean;
}

export interface Runner<T> {
  loop: Loop<T>;
  results: Results<T>;
  /** Abandons a run in flight and runs now: even while paused, or else as soon as it may. */
  rerun(evenIfPaused: boolean): void;
}

/** fresh → due → in flight → settled → waiting → due → ... */
type Phase = 'fresh' | 'due' | 'in flight' | 'settled' | 'waiting';

/** Makes a loop that has yet to be mounted. `onSettled` sees each result before listeners do. */
export function createRunner<T>(
  task: Fetcher<T>,
  firstSchedule: Schedule<T>,
  setup: LoopOptions,
  onSettled: (failed: boolean, outcome: unknown, onError: LoopOptions['onError']) => void,
): Runner<T> {
  checkCallback(task);
  const clock = setup.clock ?? defaultClock;
  const results: Results<T> = {
    count: 0,
    failures: 0,
    data: undefined,
    error: undefined,
    updatedAt: undefined,
    isFetching: false,
  };
  let options = setup;
  let schedule: Schedule<T> = false;
  let phase: Phase = 'fresh';
  let mounted: boolean | undefined;
  let abortRun: (() => void) | undefined;
  let startedAt = -Infinity;
  /** When the wait would have ended, had it not been unmounted. */
  let staleAt = Infinity;

  const life = timeout(() => {}, false, { ...setup, awaitMount: true });
  const wait = timeout(() => enter('due'), null, { clock });
  const changes = trackChanges(() => [life.status, ...Object.values(results)], clock);

  /** Leaves the current phase, dropping its run or its wait. */
  function leave(next: Phase): void {
    const abort = abortRun;
    phase = next;
    abortRun = undefined;
    results.isFetching = false;
    wait.setDelay(null);
    abort?.();
  }

  function enter(next: Phase): void {
    leave(next);
    sync();
  }

  function sync(): void {
    const { status } = life;
    wait.setMounted(!!mounted && schedule !== false);
    if (status === 'running') wait.resume();

    if (!isAlive(status)) {
      if (status === 'stopped') results.count = results.failures = 0;
      leave('fresh');
    } else if (phase === 'fresh') {
      results.count = results.failures = 0;
      if (status === 'running') enter(options.immediate === false ? 'settled' : 'due');
    } else if (phase === 'settled' && schedule !== false) {
      plan();
    } else if (phase === 'due' && status === 'running') {
      if (hasRunsLeft()) run();
      else life.fire();
    }
    changes.notify();
  }

  const hasRunsLeft = (): boolean => results.count < (options.times ?? Infinity);

  function run(): void {
    phase = 'in flight';
    startedAt = clock.now();
    const context = { count: ++results.count, previous: results.data };
    results.isFetching = true;
    const current = prepareRun((signal) => task({ ...context, signal }), options, settle);
    abortRun = current.abort;
    current.begin();
  }

  function settle(failed: boolean, outcome: unknown): void {
    abortRun = undefined;
    leave('settled');
    results.failures = failed ? results.failures + 1 : 0;
    if (!failed) results.data = outcome as T;
    onSettled(failed, outcome, options.onError);
    sync();
  }

  function plan(): void {
    const { count, failures, data } = results;
    const index = options.immediate === false ? count : count - 1;
    let delay: Delay;
    phase = 'waiting';
    if (hasRunsLeft()) {
      const ask = (): void => void (delay = nextDelay(schedule, index, { count, failures, data }));
      attempt(ask, clock, options.onError);
    }
    // A schedule function may have used the controls.
    if (phase !== 'waiting') return;

    if (delay === false) {
      phase = 'due';
      life.pause();
    } else if (delay == null) {
      life.fire();
    } else {
      // Like an interval, a loop runs at most once a millisecond.
      wait.setDelay(Math.max(delay, startedAt + 1 - clock.now()));
    }
  }

  const loop: Loop<T> = facade(life, {
    get count() {
      return results.count;
    },
    subscribe: changes.subscribe,
    pause(): void {
      wait.pause();
      life.pause();
    },
    resume(): void {
      wait.resume();
      life.resume();
    },
    restart(): void {
      leave('fresh');
      life.restart();
      sync();
    },
    fire(): void {
      if (phase !== 'in flight' && mounted !== false && isAlive(life.status)) runner.rerun(true);
    },
    setDelay(next: Schedule<T>): void {
      schedule = toSchedule(next);
      if (phase === 'waiting' && typeof schedule === 'number') wait.setDelay(schedule);
      life.setDelay(schedule == null || schedule === false ? schedule : Infinity);
      sync();
    },
    setOptions(changed: LoopOptions): void {
      const next = { ...options, ...changed };
      toNumber(next.timeout ?? 0, 'timeout');
      life.setOptions(next);
      options = next;
      wait.setOptions({ tolerance: next.tolerance, onDelayChange: next.onDelayChange });
    },
    setMounted(next: boolean): void {
      if (!next && phase === 'in flight') {
        // The aborted run is made again on the way back, under the same number.
        results.count--;
        leave('due');
      }
      if (next && phase === 'waiting' && clock.now() >= staleAt) leave('due');
      staleAt = !next && wait.status === 'running' ? clock.now() + wait.remaining() : Infinity;
      mounted = next;
      life.setMounted(next);
      sync();
    },
  });

  const runner: Runner<T> = {
    loop,
    results,
    rerun(evenIfPaused) {
      if (life.status === 'finished') {
        // Without this, `immediate: false` would wait first.
        results.count = results.failures = 0;
        leave('due');
        life.restart();
      } else if (life.status !== 'stopped') {
        leave('due');
        // An abort listener may have used the controls.
        if (evenIfPaused && mounted && phase === 'due') run();
      }
      sync();
    },
  };

  loop.setOptions(setup);
  loop.setDelay(firstSchedule);
  life.subscribe(sync);
  return runner;
}
