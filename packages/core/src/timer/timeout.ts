import { check } from '../check';
import { afterRun, hasWindow } from '../clock/host';
import { subscribedIf } from '../conditions/listen';
import { onPageEnd } from '../conditions/page-exit';
import { DEVELOPMENT } from '../development';
import { type Callback, launch } from './bindable';
import { toDelay } from './delay';
import { isAlive } from './engine';
import { IntervalEngine } from './interval';
import type { Delay, KeyOption, TimeoutOptions, Timer } from './types';

const USE_A_GROUP = '. With flushOnExit, use a group and id.';

/** Whether a timeout is firing early. */
let isFlushing = false;

/** A timer that fires once. With `flushOnExit` it does so early, rather than never. */
export class TimeoutEngine extends IntervalEngine {
  declare options: TimeoutOptions;
  /** Whether it runs only when it is started. */
  private readonly isManual = this.control === 'stopped';
  private readonly reruns: boolean;
  /** Whether its delay has been a number since it was last off. */
  private hasDelay = false;
  #unwatchExit: (() => void) | undefined;

  /** With `reruns`, another delay runs it again once it has fired, as React would an effect. */
  constructor(callback: Callback, options?: TimeoutOptions, reruns = false) {
    super(callback, options, false);
    this.reruns = reruns && !this.isManual;
  }

  /** Fires now if `flushOnExit` asks for that, even though its component is hidden or removed. */
  flushOnExit(): void {
    if (!this.#owesCall || this.calling) return;
    const binding = this.binding ?? { removed: false };
    const [wasRemoved, wasFlushing] = [binding.removed, isFlushing];
    binding.removed = false;
    isFlushing = true;
    this.fireNow();
    isFlushing = wasFlushing;
    binding.removed ||= wasRemoved;
  }

  /** What a delay comes to, for the guard against one that a render works out from the time. */
  toEnd(delay: Delay): { ms: Delay; byWall: false } {
    return { ms: toDelay(delay, false), byWall: false };
  }

  identify(delay: Delay): Delay {
    return toDelay(delay, false);
  }

  onNewInput(): void {
    if (!this.reruns || this.control !== 'finished' || this.input === false) return;
    this.reset();
    this.control = 'running';
  }

  /** Its component is gone for good. */
  exit(): void {
    this.flushOnExit();
    this.hasDelay = false;
    this.#watchExit();
  }

  override dispose(): void {
    this.exit();
    super.dispose();
  }

  override configure(options: TimeoutOptions & KeyOption): void {
    const { flushOnExit, key } = options;
    check(typeof (flushOnExit ?? false) === 'boolean', 'flushOnExit', flushOnExit);
    // By the time that a key changes, the callback is that of the new key.
    check(!flushOnExit || key === undefined, 'key', key, DEVELOPMENT ? USE_A_GROUP : '');
    super.configure(options);
  }

  override setInput(input: Delay): void {
    const hasFired = this.control === 'finished';
    super.setInput(input);
    if (input !== false) this.hasDelay = input != null;
    if (input == null && hasFired && this.isManual) this.control = 'stopped';
  }

  protected override act(): void {
    super.act();
    this.#watchExit();
  }

  /** Whether it would fire on exit. */
  get #owesCall(): boolean {
    if (!this.options.flushOnExit) return false;
    const { group, signal } = this.constraints;
    // A render on a server calls nothing, though it ends as a removal does.
    const isRendering = this.phase === 'created' || (group?.paused && !hasWindow());
    return this.hasDelay && isAlive(this.control) && !signal?.aborted && !isRendering;
  }

  #watchExit(): void {
    const hasEnded = this.constraints.group?.ended;
    // A handler may start it after an `await`, by when its group has gone.
    if (hasEnded && this.#owesCall && !isFlushing) afterRun(() => this.flushOnExit());
    const watches = this.#owesCall && !hasEnded;
    this.#unwatchExit = subscribedIf(watches, this.#unwatchExit, () => this.#flushAtPageEnd());
  }

  #flushAtPageEnd(): () => void {
    // A callback that starts its timeout again would otherwise keep the same event going for ever.
    let isTooNew = isFlushing;
    afterRun(() => (isTooNew = false));
    return onPageEnd(() => isTooNew || this.flushOnExit());
  }
}

/**
 * Calls `callback` once, after `delay` ms. A new delay does not start the wait over.
 *
 * @example
 * const timer = timeout(hideToast, 1000);
 * timer.setDelay(2000); // after 250 ms, this makes it fire at 1750 ms
 */
export function timeout(callback: () => unknown, delay: Delay, options?: TimeoutOptions): Timer {
  return launch(new TimeoutEngine(callback, options), delay, options).handle;
}
