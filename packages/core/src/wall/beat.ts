import { type Clock, defaultClock, nowOn, wallNow } from '../clock/clock';
import { afterRun } from '../clock/host';
import { sharedBy } from '../scheduler/shared';
import { tableOf } from '../scheduler/table';
import { attempt } from '../timer/attempt';
import { Alarm } from './alarm';
import { floorTo, toStep } from './step';

const metronomes = new WeakMap<Clock, Metronome>();

/** The beat of every `every` ms on a clock, which all its users share, except on a server. */
export function beatOf(every: number | undefined, clock: Clock = defaultClock): Beat {
  const step = toStep(every);
  const make = (): Metronome => new Metronome(clock);
  const metronome = tableOf(clock, nowOn(clock)).server
    ? make()
    : sharedBy(clock, metronomes, make);
  return sharedBy(step, metronome.beats, () => new Beat(step, metronome));
}

/** The time of day, read once on each multiple of `step`, so that all who show it agree. */
export class Beat {
  readonly step: number;
  readonly listeners = new Set<() => void>();
  /** Kept while it has listeners, and otherwise until the end of the run that read it. */
  reading = NaN;
  /** The reading before that, which a render under way may still show. */
  previous = NaN;
  private readonly metronome: Metronome;

  constructor(step: number, metronome: Metronome) {
    this.step = step;
    this.metronome = metronome;
  }

  /** With no reading kept, it goes on from the one that its reader has `shown`, if that is current. */
  get(shown = NaN): number {
    if (this.listeners.size) return this.reading;
    if (Number.isNaN(this.reading)) {
      this.reading = shown;
      afterRun(() => this.forget());
    }
    this.turn(wallNow(this.metronome.clock));
    return (this.previous = this.reading);
  }

  subscribe(listener: () => void, shown?: number): () => void {
    this.get(shown);
    this.listeners.add(listener);
    this.metronome.join(this);
    return () => {
      if (!this.listeners.delete(listener) || this.listeners.size) return;
      this.forget();
      this.metronome.leave(this);
    };
  }

  /** Takes `time` as its reading, if that is in another step. Returns whether it did. */
  turn(time: number): boolean {
    const turned = floorTo(time, this.step) !== floorTo(this.reading, this.step);
    if (turned) [this.previous, this.reading] = [this.reading, time];
    return turned;
  }

  private forget(): void {
    if (!this.listeners.size) this.reading = NaN;
  }
}

/** One alarm serves every beat of a clock, so that a second and a minute turn in the same task. */
class Metronome {
  readonly clock: Clock;
  readonly beats = new Map<number, Beat>();
  private readonly sounding = new Set<Beat>();
  private readonly alarm: Alarm;

  constructor(clock: Clock) {
    this.clock = clock;
    this.alarm = new Alarm(clock, () => this.look());
  }

  join(beat: Beat): void {
    this.sounding.add(beat);
    // A test runner may have cleared the timer that it had.
    if (!tableOf(this.clock, nowOn(this.clock)).native) this.alarm.clear();
    this.aim();
  }

  leave(beat: Beat): void {
    this.sounding.delete(beat);
    this.aim();
  }

  private look(): void {
    const time = wallNow(this.clock);
    const turned = [...this.sounding].filter((beat) => beat.turn(time));
    this.aim();
    for (const { listeners } of turned) listeners.forEach((each) => attempt(each, this.clock));
  }

  private aim(): void {
    const turns = Array.from(this.sounding, ({ reading, step }) => floorTo(reading, step) + step);
    this.alarm.set(Math.min(...turns));
  }
}
