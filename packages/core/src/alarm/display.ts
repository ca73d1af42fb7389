import { toFinite } from '../check';
import type { Clock, Correction } from '../clock/clock';
import { isAnyTrue, NO_REASONS, type Reasons, toReasons } from '../conditions/reasons';
import type { QuietOption } from '../conditions/types';
import { floorTo, toStep } from '../date/step';
import type { ReportOptions, SetupOptions, TimerStatus } from '../timer/types';
import { Alarm } from './alarm';
import type { Timeline } from './timeline';

/** The options of a countdown or a stopwatch that `setOptions` can change. */
export interface LiveDisplayOptions extends ReportOptions, QuietOption {
  /** The display step in ms: values are multiples of it, and change on it. Default: 1000. */
  every?: number | undefined;
  /**
   * How many ms a step may be late, so as to change together with others. The end is never late.
   * Default: 0, or with over 16 displays a tenth of `every`, and at most 100.
   */
  tolerance?: number | undefined;
}

/** Options of a countdown or a stopwatch. */
export interface DisplayOptions extends SetupOptions, LiveDisplayOptions {
  /** The ms that its first run starts from, as after a reload. Not for a date. */
  initialValue?: number | undefined;
}

/** How positions on a timeline stand for the ms that are shown. */
export interface Scale {
  /** The position before which the value stays the same. */
  readonly first: number;
  valueAt(position: number): number;
  /** Checks `ms` too. */
  positionAt(ms: number): number;
}

/** An engine, as its display sees it. */
interface Displayed {
  readonly timeline: Timeline;
  readonly options: DisplayOptions;
  readonly control: TimerStatus;
  readonly isMounted: boolean;
  readonly active: boolean;
  readonly correction: Correction | undefined;
  /** The position beyond which the value stays the same. */
  readonly lastPosition: number;
  position(): number;
}

/** The value of a countdown or a stopwatch, which changes in steps, each with an alarm. */
export class Display {
  readonly scale: Scale;
  /** While one of these is true, no step is shown. */
  quietReasons = NO_REASONS;
  isQuiet = false;
  private every = 1000;
  /** The position, rounded to a step. Cached until the next alarm, so that a render causes no other. */
  private step: number | undefined;
  private readonly alarm: Alarm;

  constructor(scale: Scale, clock: Clock, onStep: () => void) {
    this.scale = scale;
    this.alarm = new Alarm(clock, onStep);
  }

  /** Checks the options, and returns the arguments for `configure`. */
  check({ every, initialValue, quietWhen }: DisplayOptions): [number, Reasons] {
    const step = toStep(every);
    toFinite(initialValue ?? 0, 'initialValue', 0);
    return [step, toReasons(quietWhen, 'quietWhen')];
  }

  configure(every: number, quietReasons: Reasons): void {
    if (every !== this.every) this.forget();
    this.every = every;
    this.quietReasons = quietReasons;
  }

  /** Has the value read anew. */
  forget(): void {
    this.step = undefined;
  }

  /** The value as of the last call to listeners. */
  shown(engine: Displayed): number {
    return this.scale.valueAt(
      engine.isMounted ? (this.step ??= this.read(engine)) : this.read(engine),
    );
  }

  /** The value as of now. */
  value(engine: Displayed): number {
    return this.scale.valueAt(this.read(engine));
  }

  /** The same, not rounded. */
  exact(engine: Displayed): number {
    return this.scale.valueAt(Math.min(engine.position(), engine.lastPosition));
  }

  /** The value at a given time if it follows a date, or else `undefined`. Reads no clock. */
  valueAt({ timeline, lastPosition }: Displayed, epochMs: number): number | undefined {
    if (!timeline.byWall) return undefined;
    const position = Math.min(epochMs - timeline.target!, lastPosition);
    return this.scale.valueAt(floorTo(position, this.every));
  }

  settle(engine: Displayed): void {
    const isQuiet = engine.isMounted && isAnyTrue(this.quietReasons);
    if (this.isQuiet && !isQuiet) this.forget();
    this.isQuiet = isQuiet;
  }

  /** Sets the alarm for the next step, if one is to be shown. */
  act(engine: Displayed): void {
    const { byWall, offset, end } = engine.timeline;
    const next = engine.active ? (this.step ??= this.read(engine)) + this.every : end;
    if (next >= end || this.isQuiet) this.alarm.clear();
    else this.alarm.setStep(next - offset, byWall, this.every, engine.options.tolerance);
  }

  /** The position, on a step unless it is at the end. */
  private read(engine: Displayed): number {
    const position = engine.position();
    const { end } = engine.timeline;
    let step = position < engine.lastPosition ? floorTo(position, this.every) : end;
    if (engine.control === 'finished') step = position;
    // It must not show an end that the server has yet to confirm.
    else if (position >= end && engine.correction?.blocksEnds) step = end - this.every;
    return Math.max(step, this.scale.first);
  }
}
