import { check, checkCallback, toFinite, toNumber } from '../check';
import { defaultClock } from '../clock/clock';
import { attempt } from './attempt';
import { bindMethods, type BoundMethods } from './bind-methods';
import { type Changes, trackChanges } from './changes';
import { toDelay } from './delay';
import { isAlive, isHeld, watchHolds } from './holds';
import { Period } from './period';
import type { Delay, LiveOptions, Timer, TimerOptions, TimerStatus } from './types';

const POLICIES = ['scale', 'keep-elapsed', 'restart', 'next-tick'];
const NO_OPTIONS: TimerOptions = {};

/**
 * The state machine. The controls, the delay, the conditions and the mount are independent facts.
 * Each method changes its own fact and calls `#sync`, which makes everything else follow.
 */
class Machine implements Omit<Timer, symbol> {
  /** See `bindMethods`. */
  bound: BoundMethods | undefined;

  readonly #callback: () => unknown;
  readonly #setup: TimerOptions;
  readonly #period: Period;
  #options: TimerOptions | undefined;
  #times!: number;

  /** The status as far as the controls go. */
  #control: TimerStatus = 'stopped';
  #delay: Delay;
  /** `undefined` until an adapter first mounts it. */
  #mounted: boolean | undefined;

  /** Whether it has yet to run since it was made or reset. */
  #fresh = true;
  #calling = false;
  #count = 0;
  #missed = 0;
  // NaN for the reason that `Period` gives.
  #delta = NaN;
  #lastCall = NaN;
  #changes: Changes | undefined;
  #unwatch: (() => void) | undefined;

  constructor(repeats: boolean, callback: () => unknown, delay: Delay, options = NO_OPTIONS) {
    checkCallback(callback);
    this.#callback = callback;
    this.#setup = options;
    this.#period = new Period(options.clock ?? defaultClock, repeats, this.#call, this);
    this.#applyOptions(options);
    this.#applyDelay(delay);
    if (options.autoStart !== false) this.#control = 'running';
    if (options.awaitMount) return;
    this.#mounted = true;
    this.#sync();
  }

  get status(): TimerStatus {
    const control = this.#control;
    const { signal, group } = this.#setup;
    if (!isAlive(control)) return control;
    if (this.#delay == null || signal?.aborted || group?.ended) return 'stopped';
    return this.#delay === false || !this.#mounted || isHeld(this.#setup) ? 'paused' : control;
  }

  get delay(): Delay {
    return this.#delay;
  }

  get label(): string | undefined {
    return this.#options!.label;
  }

  get count(): number {
    return this.#count;
  }

  get delta(): number {
    return this.#delta;
  }

  get missed(): number {
    return this.#missed;
  }

  elapsed(): number {
    return this.#control === 'finished' ? this.#period.length : this.#period.elapsed();
  }

  remaining(): number {
    return this.#control === 'finished' ? 0 : this.#period.length - this.#period.elapsed();
  }

  progress(): number {
    return this.#control === 'finished' ? 1 : this.#period.progress();
  }

  start(): void {
    if (isAlive(this.#control)) this.resume();
    else this.restart();
  }

  pause(): void {
    if (isAlive(this.#control)) this.#control = 'paused';
    this.#sync();
  }

  resume(): void {
    if (isAlive(this.#control)) this.#control = 'running';
    this.#sync();
  }

  stop(): void {
    this.#reset();
    this.#control = 'stopped';
    this.#sync();
  }

  restart(): void {
    this.#reset();
    this.#control = 'running';
    this.#sync();
  }

  fire(): void {
    if (this.#calling || this.#mounted === false || !isAlive(this.status)) return;
    const now = this.#period.clock.now();
    if (this.#fresh) this.#lastCall = now;
    this.#fresh = false;
    this.#period.reset();
    if (this.status === 'running') this.#period.resume(true, now);
    this.#call(now, 0);
  }

  setDelay(delay: Delay): void {
    this.#applyDelay(delay);
    this.#sync();
  }

  setOptions(changes: LiveOptions): void {
    this.#applyOptions({ ...this.#options, ...changes });
    this.#sync();
  }

  setMounted(mounted: boolean): void {
    this.#mounted = mounted;
    this.#sync();
  }

  subscribe(listener: () => void): () => void {
    this.#changes ??= trackChanges(
      () => [this.status, this.#count, this.#delay],
      this.#period.clock,
    );
    return this.#changes.subscribe(listener);
  }

  #applyDelay(input: Delay): void {
    const delay = (this.#delay = toDelay(input, this.#period.repeats));
    if (delay == null) {
      this.#reset();
      if (this.#control === 'finished') this.#control = 'running';
    } else if (delay !== false) {
      const policy = this.#fresh ? 'restart' : this.#options!.onDelayChange;
      this.#period.setDelay(Math.max(delay, 0), policy);
    }
  }

  #applyOptions(options: TimerOptions): void {
    const times = toNumber(options.times ?? Infinity, 'times');
    const tolerance = toFinite(options.tolerance ?? 0, 'tolerance', 0);
    const policy = options.onDelayChange ?? 'scale';
    check(POLICIES.includes(policy), 'onDelayChange', policy);
    toNumber(options.firstDelay ?? 0, 'firstDelay');

    this.#options = options;
    this.#times = this.#period.repeats ? times : 1;
    if (tolerance !== this.#period.tolerance) this.#period.pause();
    this.#period.tolerance = tolerance;
    if (this.#fresh) this.#reset();
  }

  #reset(): void {
    const { firstDelay } = this.#options!;
    this.#period.reset(this.#period.repeats && firstDelay != null ? +firstDelay : undefined);
    this.#fresh = true;
    this.#count = this.#missed = this.#delta = 0;
  }

  #sync(): void {
    // `times` can be 0, or lowered to the count.
    const exhausted = this.#count >= this.#times && this.status === 'running';
    if (exhausted) this.#control = 'finished';

    const { status } = this;
    if (this.#mounted && isAlive(status)) {
      this.#unwatch ??= watchHolds(this as unknown as Timer, this.#setup);
    } else {
      this.#unwatch?.();
      this.#unwatch = undefined;
    }

    if (status === 'running') this.#run();
    else this.#period.pause();

    this.#changes?.notify();
    if (exhausted) this.#attempt(this.#options!.onFinish);
  }

  #run(): void {
    if (!this.#fresh) return this.#period.resume(this.#calling);
    this.#fresh = false;
    const now = (this.#lastCall = this.#period.clock.now());
    this.#period.resume(this.#calling, now);
    // A restart from inside the callback would otherwise call it for ever.
    if (this.#period.repeats && this.#options!.immediate && !this.#calling) this.#call(now, 0);
  }

  #call(now: number, missed: number): void {
    this.#missed = missed;
    this.#delta = now - this.#lastCall;
    this.#lastCall = now;
    // It finishes before its last call, so that the callback can restart it.
    const last = ++this.#count >= this.#times;
    if (last) this.#control = 'finished';

    this.#calling = true;
    this.#attempt(this.#callback);
    this.#calling = false;

    if (last || this.#changes) this.#sync();
    if (last) this.#attempt(this.#options!.onFinish);
  }

  #attempt(callback: (() => unknown) | undefined): void {
    const { onError } = this.#options!;
    attempt(callback, this.#period.clock, onError && this.#newest(onError));
  }

  /** By the time that a promise rejects, there may be a newer handler. */
  #newest(onError: (error: unknown) => unknown): typeof onError {
    return (error) => (this.#options!.onError ?? onError)(error);
  }
}

const BoundMachine = /* @__PURE__ */ bindMethods(Machine);

/**
 * Calls `callback` once, after `delay` ms. If the delay changes, the elapsed fraction carries over.
 *
 * @example
 * const timer = timeout(hideToast, 1000);
 * timer.setDelay(2000); // after 250 ms, this makes it fire at 1750 ms
 */
export function timeout(callback: () => unknown, delay: Delay, options?: TimerOptions): Timer {
  return new BoundMachine(false, callback, delay, options) as unknown as Timer;
}

/**
 * Calls `callback` every `delay` ms, without drift. If the delay changes, the elapsed fraction of
 * the current period carries over.
 *
 * @example
 * const timer = interval(nextSlide, 5000, { pauseWhen: pageHidden });
 * button.onclick = timer.pause;
 */
export function interval(callback: () => unknown, delay: Delay, options?: TimerOptions): Timer {
  return new BoundMachine(true, callback, delay, options) as unknown as Timer;
}
