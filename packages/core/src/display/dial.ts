/*
 * What countdowns, deadlines and stopwatches share: a position that moves up with time, from a
 * start to an end. A stopwatch goes from 0 to its limit, and a countdown from minus its length to 0.
 *
 * The `master` timeout has the status and the controls, and fires at the end. The position is
 * always computed from a clock; the other timers only say when to look at it.
 */
import { wallNow } from '../clock/clock';
import { trackChanges } from '../timer/changes';
import { facade } from '../timer/facade';
import { isAlive } from '../timer/holds';
import { timeout } from '../timer/timer';
import type { Controls, ReportOptions, SetupOptions, Timer } from '../timer/types';
import { floorTo, toStep } from './step';
import { wallAlarm } from './wall-alarm';

/** Options of a countdown or a stopwatch. */
export interface DisplayOptions extends SetupOptions, ReportOptions {
  /** The display step in ms: values are multiples of it, and change on it. Default: 1000. */
  every?: number | undefined;
}

export interface Dial {
  master: Timer;
  controls: Controls;
  /** The position, on a step unless it has finished or has no steps. */
  read(): number;
  /** Moves to a position, from which it goes on. */
  move(position: number): void;
  /** Sets where it starts: a position, or with `byWall` the position at the epoch. */
  setStart(start: number | false | null | undefined, byWall?: boolean): void;
  setEnd(end: number): void;
  setOptions(options: DisplayOptions): void;
}

/** Makes a dial that has yet to be mounted and given a start. */
export function createDial(callback: () => unknown, setup: DisplayOptions, steps = true): Dial {
  const { clock } = setup;
  let every = toStep(setup.every);
  /** `false` holds it, and nullish switches it off, as a delay does. */
  let given: number | false | null | undefined = false;
  let start: number | undefined;
  let end = 0;
  let byWall = false;
  /** The position, less the time on its clock. */
  let offset = 0;
  /** Where a paused dial stands, since the time of day cannot be paused. */
  let frozen: number | undefined;
  let wasRunning = false;

  const master = timeout(callback, false, {
    ...setup,
    onDelayChange: 'keep-elapsed',
    awaitMount: true,
  });
  const step = timeout(look, null, { clock });
  const alarm = wallAlarm(look, clock);
  // Before the first mount no clock is read, since that may be a server render.
  let mounted = false;
  const changes = trackChanges(() => [master.status, steps && read()], clock);

  const time = (): number => (byWall ? wallNow(clock) : master.elapsed());
  const position = (): number => frozen ?? offset + time();

  function read(): number {
    if (master.status === 'finished') return end;
    return Math.min(steps ? floorTo(position(), every) : position(), end);
  }

  function look(): void {
    if (byWall && master.status === 'running' && position() >= end) master.fire();
    else sync();
  }

  function sync(): void {
    const running = master.status === 'running';
    if (master.status !== 'paused') frozen = undefined;
    else if (byWall && wasRunning) frozen = position();
    wasRunning = running;

    step.setDelay(null);
    if (running) {
      const now = position();
      const next = steps ? Math.min(floorTo(now, every) + every, end) : end;
      alarm(byWall ? next - now : null);
      if (!byWall && next < end) step.setDelay(next - now);
    } else {
      alarm(null);
    }
    changes.notify();
  }

  /** Makes `master` and the display agree with the fields above. */
  function aim(): void {
    const length = byWall || offset === -Infinity ? Infinity : end - offset;
    master.setDelay(typeof given === 'number' ? length : given);
    sync();
  }

  function rewind(control: () => void): void {
    offset = start ?? 0;
    frozen = undefined;
    control();
    aim();
  }

  const controls = facade(master, {
    subscribe: changes.subscribe,
    start: () => (master.status === 'finished' ? rewind(master.restart) : master.start()),
    stop: () => rewind(master.stop),
    restart: () => rewind(master.restart),
  });
  master.subscribe(sync);

  return {
    master,
    controls,
    read,
    move(to) {
      if (master.status === 'finished') master.stop();
      offset = to - time();
      if (frozen !== undefined) frozen = to;
      aim();
    },
    setStart(next, nextByWall = false) {
      given = next;
      if (next === false || (next === start && nextByWall === byWall)) return aim();

      start = next ?? undefined;
      byWall = nextByWall && next != null;
      const waitsForStart = master.status === 'finished' && setup.autoStart === false;
      // `null` forgets progress, and leaves `pause()` and `stop()` in force.
      rewind(waitsForStart ? master.stop : () => master.setDelay(null));
    },
    setEnd(next) {
      end = next;
      aim();
    },
    setOptions(options) {
      if ('every' in options) every = toStep(options.every);
      master.setOptions(options);
    },
  };
}
