import { checkCallback } from '../check';
import { type Clock, type ClockOption, defaultClock, wallNow } from '../clock/clock';
import { attempt } from '../timer/attempt';
import { floorTo, toStep } from './step';
import { wallAlarm } from './wall-alarm';

/** The time of day, and news of it. */
export interface Now {
  /** The time of day in epoch ms, as first read in the current step. */
  readonly get: () => number;
  /** Calls `listener` with the time on each step. Returns the function that unsubscribes. */
  readonly subscribe: (listener: (epochMs: number) => void) => () => void;
}

interface Watcher {
  step: number;
  /** The multiple of `step` that it was last told of. */
  beat: number;
  listener(epochMs: number): void;
}

/** Adds a watcher to a clock. Returns the function that removes it. */
type Watch = (step: number, listener: Watcher['listener']) => () => void;

const watches = new WeakMap<Clock, Watch>();

/**
 * The time of day, in steps: listeners are told on each multiple of `every` ms since the epoch, so
 * all of them are told together. It holds a timer only while someone subscribes.
 */
export function now(every?: number, { clock = defaultClock }: ClockOption = {}): Now {
  const step = toStep(every);
  let reading = NaN;
  return {
    get() {
      const time = wallNow(clock);
      if (floorTo(time, step) !== floorTo(reading, step)) reading = time;
      return reading;
    },
    subscribe(listener) {
      checkCallback(listener);
      if (!watches.has(clock)) watches.set(clock, watchOn(clock));
      return watches.get(clock)!(step, (time) => listener((reading = time)));
    },
  };
}

/** One alarm serves every step, so that a second and a minute turn in the same task. */
function watchOn(clock: Clock): Watch {
  const watchers = new Set<Watcher>();
  const alarm = wallAlarm(look, clock);
  let nextBeat = Infinity;

  function aim(): void {
    if (!watchers.size) nextBeat = Infinity;
    alarm(watchers.size ? nextBeat - wallNow(clock) : null);
  }

  function look(): void {
    const time = wallNow(clock);
    nextBeat = Infinity;
    for (const watcher of watchers) {
      const before = watcher.beat;
      watcher.beat = floorTo(time, watcher.step);
      nextBeat = Math.min(nextBeat, watcher.beat + watcher.step);
      if (watcher.beat !== before) attempt(() => watcher.listener(time), clock);
    }
    aim();
  }

  return (step, listener) => {
    const watcher = { step, beat: floorTo(wallNow(clock), step), listener };
    watchers.add(watcher);
    nextBeat = Math.min(nextBeat, watcher.beat + step);
    aim();
    return () => {
      if (watchers.delete(watcher) && !watchers.size) aim();
    };
  };
}
