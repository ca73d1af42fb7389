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
import { timeout } from '../timer/timer';
import type { Controls, Delay, ReportOptions, SetupOptions, Timer } from '../timer/types';
import { floorTo, toStep } from './step';
import { wallAlarm } from './wall-alarm';

/** The options of a countdown or a stopwatch that `setOptions` can change. */
export interface LiveDisplayOptions extends ReportOptions {
  /** The display step in ms: values are multiples of it, and change on it. Default: 1000. */
  every?: number | undefined;
}

/** Options of a countdown or a stopwatch. */
export interface DisplayOptions extends SetupOptions, LiveDisplayOptions {}

export interface Dial {
  master: Timer;
  controls: Controls;
  /** The position, on a step unless it has finished or has no steps. */
  read(): number;
  /** Moves to a position, from which it goes on. */
  move(position: number): void;
  /** Starts this many ms before 0. With `byWall` they count from the epoch, not from the start. */
  setLead(lead: Delay, byWall?: boolean): void;
  setEnd(end: number): void;
  setOptions(options: LiveDisplayOptions): void;
}

/** Makes a dial that has yet to be mounted and given a lead. */
export function createDial(callback: () => unknown, setup: DisplayOptions, steps = true): Dial {
  const { clock } = setup;
  let every = toStep(setup.every);
  /** `false` holds it, and nullish switches it off, as a delay does. */
  let given: Delay = false;
  let lead: number | undefined;
  let end = 0;
  let byWall = false;
  /** The position, less the time on its clock. */
  let offset = 0;
  /** Where a paused dial stands, since the time of day cannot be paused. */
  let frozen: number | undefined;
  let wasRunning = false;
  /** Keeps the states that a rewind passes through from listeners. */
  let rewinding = false;

  const master = timeout(callback, false, {
    ...setup,
    onDelayChange: 'keep-elapsed',
    awaitMount: true,
  });
  const step = timeout(look, null, { clock });
  const alarm = wallAlarm(look, clock);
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
    if (rewinding) return;
    const running = master.status === 'running';
    if (master.status !== 'paused') frozen = undefined;
    else if (byWall && wasRunning) frozen = position();
    wasRunning = running;

    step.setDelay(null);
    if (running && Number.isFinite(offset)) {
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
    const length = byWall ? Infinity : end - offset;
    master.setDelay(typeof given === 'number' ? length : given);
    sync();
  }

  function rewind(control: () => void): void {
    offset = lead ? -lead : 0;
    frozen = undefined;
    rewinding = true;
    control();
    rewinding = false;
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
    setLead(next, nextByWall = false) {
      given = next;
      if (next === false || (next === lead && nextByWall === byWall)) return aim();

      lead = next ?? undefined;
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
      const next = 'every' in options ? toStep(options.every) : every;
      master.setOptions({ ...options, onDelayChange: 'keep-elapsed' });
      every = next;
      sync();
    },
  };
}
