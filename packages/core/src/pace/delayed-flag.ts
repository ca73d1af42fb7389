import { toNumber } from '../check';
import { Engine, type EngineOptions, noCallback } from '../timer/engine';
import { expose } from '../timer/handle';
import { Period } from '../timer/period';
import type { DelayedFlagOptions } from './types';

type Options = DelayedFlagOptions & EngineOptions;

/** Off → Waiting for `after` → Held for `atLeast` → On → Off */
const enum Stage {
  Off,
  Waiting,
  Held,
  On,
}

/** A number stands for `after`. So does anything else but an object, to be named in an error. */
export const toFlagOptions = (given?: DelayedFlagOptions | number): DelayedFlagOptions =>
  typeof given === 'object' ? given : { after: given };

/** Its input is the flag, as 1 or 0, since `false` would pause it. */
export class DelayedFlagEngine extends Engine<number, Options> {
  readonly handle = expose(this);
  private stage = Stage.Off;
  private period = new Period(this.clock, false, () => {
    this.enter(this.stage === Stage.Waiting ? Stage.Held : Stage.On);
    this.sync();
  });

  constructor(options?: Options) {
    super(noCallback, options);
  }

  get shown(): boolean {
    return this.stage === Stage.Held || this.stage === Stage.On;
  }

  override configure(options: Options): void {
    toNumber(options.after ?? 0, 'after');
    toNumber(options.atLeast ?? 0, 'atLeast');
    super.configure(options);
  }

  override settle(): void {
    const { after, atLeast } = this.options;
    if (this.input && this.stage === Stage.Off) this.enter(Stage.Waiting);
    if (!this.input && this.stage !== Stage.Held) this.enter(Stage.Off);
    this.period.setDelay(+(this.stage === Stage.Waiting ? (after ?? 300) : (atLeast ?? 500)));
  }

  override replacePeriods(copy: (period: Period) => Period): void {
    this.period = copy(this.period);
  }

  setInput(flag: number | false): void {
    this.input = flag;
  }

  reset(): void {
    this.enter(Stage.Off);
  }

  protected act(): void {
    if (this.active && (this.stage === Stage.Waiting || this.stage === Stage.Held))
      this.period.resume();
    else this.period.pause();
  }

  protected observed(): unknown[] {
    return [this.shown];
  }

  private enter(stage: Stage): void {
    this.stage = stage;
    this.period.reset();
  }
}
