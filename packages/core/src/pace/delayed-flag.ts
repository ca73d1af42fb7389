import { toNumber } from '../check';
import { Bindable, type Copy, noCallback } from '../timer/bindable';
import { Period } from '../timer/period';
import type { DelayedFlagOptions } from './types';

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
export class DelayedFlag extends Bindable<number, DelayedFlagOptions> {
  private stage = Stage.Off;
  private period = new Period(this.clock, false, () => {
    this.enter(this.stage === Stage.Waiting ? Stage.Held : Stage.On);
    this.sync();
  });

  constructor(options?: DelayedFlagOptions) {
    super(noCallback, options);
  }

  get shown(): boolean {
    return this.stage === Stage.Held || this.stage === Stage.On;
  }

  configure(options: DelayedFlagOptions): void {
    toNumber(options.after ?? 0, 'after');
    toNumber(options.atLeast ?? 0, 'atLeast');
    this.options = options;
  }

  override settle(): void {
    const { after, atLeast } = this.options;
    if (this.input && this.stage === Stage.Off) this.enter(Stage.Waiting);
    if (!this.input && this.stage !== Stage.Held) this.enter(Stage.Off);
    this.period.setDelay(+(this.stage === Stage.Waiting ? (after ?? 300) : (atLeast ?? 500)));
  }

  override copyParts(copy: Copy): void {
    this.period = copy(this.period);
  }

  setInput(flag: number | false): void {
    this.input = flag;
  }

  sync(): void {
    this.settle();
    const waits = this.stage === Stage.Waiting || this.stage === Stage.Held;
    if (waits && this.isMounted && this.input !== false) this.period.resume();
    else this.period.pause();
    this.notify();
  }

  dispose(): void {
    this.enter(Stage.Off);
    this.setPhase('unmounted');
  }

  protected observed(): unknown[] {
    return [this.shown];
  }

  private enter(stage: Stage): void {
    this.stage = stage;
    this.period.reset();
  }
}
