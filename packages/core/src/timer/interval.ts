import { toNumber } from '../check';
import { nowOn } from '../clock/clock';
import { type Callback, type Copy, launch } from './bindable';
import { toDelay } from './delay';
import { Engine } from './engine';
import { expose, type Readers } from './handle';
import { Period } from './period';
import type { Delay, Timer, TimerOptions } from './types';

type Values = Pick<Timer, 'delay' | 'count' | 'delta' | 'missed'>;

const VALUES: Readers<IntervalEngine, Values> = {
  delay: (it) => it.input,
  count: (it) => it.count,
  delta: (it) => it.delta,
  missed: (it) => it.missed,
};

/** The upper layer of a timer: the controls, the conditions and the count, on a `Period`. */
export class IntervalEngine extends Engine<Delay, TimerOptions, Timer> {
  readonly takesKey = true;
  count = 0;
  missed = 0;
  // NaN for the reason that `Period` gives.
  delta = NaN;
  private lastCall = NaN;
  /** Whether it has yet to run since it was made or reset. */
  private fresh = true;
  private period: Period;

  constructor(callback: Callback, options?: TimerOptions, repeats = true) {
    super(callback, options);
    this.period = new Period(this.clock, repeats, this.tick.bind(this));
    this.delta = 0;
  }

  /** The ms of the current period. */
  get length(): number {
    return this.period.length;
  }

  elapsed(): number {
    return this.control === 'finished' ? this.length : this.period.elapsed();
  }

  remaining(): number {
    return this.control === 'finished' ? 0 : this.period.remaining();
  }

  progress(): number {
    return this.control === 'finished' ? 1 : this.period.progress();
  }

  fire(): void {
    if (this.canFire) this.fireNow();
  }

  override configure(options: TimerOptions): void {
    toNumber(options.firstDelay ?? 0, 'firstDelay');
    super.configure(options);
    this.period.setTolerance(options.tolerance);
    if (this.fresh) this.reset();
  }

  override settle(): void {
    // `times` can be 0, or lowered to the count.
    if (this.exhausted && this.status === 'running') this.finish();
  }

  override copyParts(copy: Copy): void {
    this.period = copy(this.period);
  }

  setInput(input: Delay): void {
    const delay = (this.input = toDelay(input, this.period.repeats));
    if (delay == null) {
      this.reset();
      if (this.control === 'finished') this.control = 'running';
    } else if (delay !== false) {
      this.period.setDelay(delay, this.fresh ? 'restart' : this.options.onDelayChange);
    }
  }

  reset(): void {
    const { firstDelay } = this.options;
    this.period.reset(this.period.repeats && firstDelay != null ? +firstDelay : undefined);
    this.fresh = true;
    this.count = this.missed = this.delta = 0;
  }

  protected act(): void {
    if (!this.active) return this.period.pause();
    if (!this.fresh) return this.period.resume(this.calling);
    const now = (this.lastCall = nowOn(this.clock));
    this.fresh = false;
    this.period.resume(this.calling, now);
    // A restart from inside the callback would otherwise call it for ever.
    if (this.period.repeats && this.options.immediate && !this.calling) this.tick(now, 0);
  }

  protected observed(): unknown[] {
    return [this.status, this.count, this.input];
  }

  protected createHandle(): Timer {
    const methods = {
      fire: this.fire.bind(this),
      setDelay: this.setDelay.bind(this),
      setOptions: this.setOptions.bind(this),
      elapsed: () => this.current().elapsed(),
      remaining: () => this.current().remaining(),
      progress: () => this.current().progress(),
    };
    return expose(this, methods, VALUES);
  }

  protected fireNow(): void {
    const now = nowOn(this.clock);
    if (this.fresh) this.lastCall = now;
    this.fresh = false;
    this.period.reset();
    if (this.active) this.period.resume(true, now);
    this.tick(now, 0);
  }

  private get exhausted(): boolean {
    return this.count >= (this.period.repeats ? (this.options.times ?? Infinity) : 1);
  }

  private tick(now: number, missed: number): void {
    this.missed = missed;
    this.delta = now - this.lastCall;
    this.lastCall = now;
    this.count++;
    // It finishes before its last call, so that the callback can restart it.
    const last = this.exhausted;
    if (last) this.finish();
    this.call();
    if (last || this.listeners) this.sync();
  }
}

/**
 * Calls `callback` every `delay` ms, without drift. A new delay does not start the wait over.
 *
 * @example
 * const timer = interval(nextSlide, 5000, { pauseWhen: pageHidden });
 * button.onclick = timer.pause;
 */
export function interval(callback: () => unknown, delay: Delay, options?: TimerOptions): Timer {
  return launch(new IntervalEngine(callback, options), delay, options).handle;
}
