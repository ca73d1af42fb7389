import { toNumber } from '../check';
import { Engine, type EngineOptions, noCallback } from '../timer/engine';
import { expose } from '../timer/handle';
import { Period } from '../timer/period';
import type { DelayedFlagOptions } from './types';

type Options = DelayedFlagOptions & EngineOptions;

/** A number stands for `after`. So does anything else but an object, to be named in an error. */
export const toFlagOptions = (given?: DelayedFlagOptions | number): DelayedFlagOptions =>
  typeof given === 'object' ? given : { after: given };

/** Its input is the flag, as 1 or 0, since `false` would pause it. */
export class DelayedFlagEngine extends Engine<number, Options> {
  readonly handle = expose(this);
  /** off → waiting for `after` → held for `atLeast` → on → off */
  private stage: 'off' | 'waiting' | 'held' | 'on' = 'off';
  private period = new Period(this.clock, false, () => {
    this.enter(this.stage === 'waiting' ? 'held' : 'on');
    this.sync();
  });

  constructor(options?: Options) {
    super(noCallback, options);
  }

  get shown(): boolean {
    return this.stage === 'held' || this.stage === 'on';
  }

  override configure(options: Options): void {
    toNumber(options.after ?? 0, 'after');
    toNumber(options.atLeast ?? 0, 'atLeast');
    super.configure(options);
  }

  override settle(): void {
    const { after, atLeast } = this.options;
    if (this.input && this.stage === 'off') this.enter('waiting');
    if (!this.input && this.stage !== 'held') this.enter('off');
    this.period.setDelay(+(this.stage === 'waiting' ? (after ?? 300) : (atLeast ?? 500)));
  }

  override replacePeriods(copy: (period: Period) => Period): void {
    this.period = copy(this.period);
  }

  setInput(flag: number | false): void {
    this.input = flag;
  }

  reset(): void {
    this.enter('off');
  }

  protected act(): void {
    if (this.active && (this.stage === 'waiting' || this.stage === 'held')) this.period.resume();
    else this.period.pause();
  }

  protected observed(): unknown[] {
    return [this.shown];
  }

  private enter(stage: DelayedFlagEngine['stage']): void {
    this.stage = stage;
    this.period.reset();
  }
}
