import { check, checkCallback } from '../check';
import { afterRun } from '../clock/host';
import { subscribedIf } from '../conditions/listen';
import { onPageExit } from '../conditions/page-exit';
import { DEVELOPMENT } from '../development';
import { warnOnce } from '../log';
import type { Callback, Copy } from '../timer/bindable';
import { toDelay } from '../timer/delay';
import { Engine, isAlive } from '../timer/engine';
import { expose, link } from '../timer/handle';
import type { Period } from '../timer/period';
import type { Controls, Delay } from '../timer/types';
import type { Debounced, DebounceOptions, EqualsOption } from './types';

interface Call {
  callback: Callback;
  self: unknown;
  args: unknown[];
  /** Whether it runs as soon as nothing pauses it, without a wait. */
  urgent: boolean;
}

const NO_DELAY =
  'tickover: a debounce or throttle whose delay is undefined is switched off, and dropped a call' +
  ' or a change. Give 0 for no wait, false to hold it until there is a delay, or null to drop it.';

/** What makes a burst a debounce or a throttle: when its calls run, and when it ends. */
export interface Pacing {
  /** The wait, whose length is the delay. */
  readonly period: Period;
  /** Updates the waits for a new call. Returns whether the call runs without one. */
  onCall(startsBurst: boolean): boolean;
  /** Updates the waits when the pending call is made before its own has ended. */
  skipWait(): void;
  /** Takes a call that changes only the deadline, and so needs no `sync`. Returns whether it is one. */
  postpone?(): boolean;
  /** Checks the options that it adds. */
  check?(options: DebounceOptions): void;
  /** Starts or pauses the waits that it has besides `period`. */
  act?(): void;
}

/**
 * The calls of a debounced or throttled function, from the first until they have stopped for a while.
 * Between bursts it is stopped. It has controls since a group hands them out, as for any timer.
 */
export class Burst extends Engine<Delay, DebounceOptions> {
  readonly paced = pacedBy(this);
  /** The call that has yet to be made. */
  waiting: Call | undefined;

  private readonly pacing: Pacing;
  private period: Period;
  /** The leading call of a burst that began just before the mount, once later ones have replaced it. */
  private early: Call | undefined;
  /** Whether its delay has ever been anything but `undefined`, and whether it has been called. */
  private hadDelay?: boolean;
  private called?: boolean;
  /** Whether `period` has yet to count since it started over, so that a new delay applies whole. */
  private fresh = true;
  /** While React cleans up the effects of a render: that render's callback. */
  #outgoing: Callback | undefined;
  #unwatchExit: (() => void) | undefined;

  constructor(
    callback: Callback,
    options: DebounceOptions | undefined,
    Pacing: new (burst: Burst) => Pacing,
  ) {
    super(callback, options);
    this.control = 'stopped';
    this.pacing = new Pacing(this);
    this.period = this.pacing.period;
  }

  get pending(): boolean {
    return !!this.waiting && this.phase !== 'unmounted';
  }

  request(self: unknown, args: unknown[]): void {
    if (this.pacing.postpone?.()) {
      if (this.waiting) this.waiting = { callback: this.callback, self, args, urgent: false };
      return;
    }
    const startsBurst = !isAlive(this.control);
    if (DEVELOPMENT) this.called = true;
    if (this.waiting?.urgent && !this.isMounted) this.#keepEarly(this.waiting);
    this.control = 'running';
    const urgent = this.pacing.onCall(startsBurst) || !!this.waiting?.urgent;
    if (urgent || this.trailing) this.waiting = { callback: this.callback, self, args, urgent };
    this.sync();
  }

  /** Called when a call is dropped. A delay that was always `undefined` is most likely a mistake. */
  warnIfNoDelay(): void {
    if (DEVELOPMENT && !this.hadDelay && this.isMounted) warnOnce(NO_DELAY);
  }

  flush(): void {
    if (this.early && !this.binding?.removed) this.#deliverUrgent();
    const { waiting } = this;
    const binding = this.binding ?? { removed: false };
    const { removed } = binding;
    if (!waiting || this.calling) return;
    this.pacing.skipWait();
    // A removed component's timer calls nothing, but its cleanup may still flush.
    binding.removed = false;
    this.deliver({ ...waiting, callback: this.#outgoing ?? waiting.callback });
    binding.removed ||= removed;
  }

  /**
   * React's effect for each render: gives the pending call that render's callback. From its cleanup
   * until the next such effect, a flush still goes to this callback, not to the next render's.
   */
  adoptCallback(): () => void {
    const { callback, waiting } = this;
    this.#outgoing = undefined;
    if (waiting) waiting.callback = callback;
    return () => void (this.#outgoing = callback);
  }

  /** Its component is gone. The cleanups that have yet to run can still call and flush. */
  override dispose(): void {
    const exit = (): void => void (this.options.flushOnExit && this.flush());
    exit();
    this.binding!.removed = true;
    this.setPhase('unmounted');
    afterRun(() => {
      exit();
      this.setDelay(null);
    });
  }

  override configure(options: DebounceOptions & EqualsOption<never>): void {
    this.pacing.check?.(options);
    checkCallback(options.equals ?? Object.is, 'equals');
    for (const name of ['leading', 'trailing', 'flushOnExit'] as const) {
      check(typeof (options[name] ?? false) === 'boolean', name, options[name]);
    }
    super.configure(options);
    this.period.setTolerance(options.tolerance);
  }

  override settle(): void {
    if (this.status === 'stopped') this.end();
  }

  get trailing(): boolean {
    return this.options.trailing ?? true;
  }

  override copyParts(copy: Copy): void {
    this.period = copy(this.period);
  }

  setInput(input: Delay): void {
    const delay = (this.input = toDelay(input, false));
    if (DEVELOPMENT) this.hadDelay ||= delay !== undefined;
    if (typeof delay !== 'number') return;
    this.period.setDelay(delay, this.fresh ? 'restart' : this.options.onDelayChange);
  }

  reset(): void {
    this.waiting = this.early = undefined;
    this.rewindPeriod();
  }

  rewindPeriod(): void {
    this.period.reset();
    this.fresh = true;
  }

  runPeriod(justCalled: boolean): void {
    this.period.resume(justCalled);
    this.fresh = false;
  }

  end(): void {
    this.reset();
    this.control = 'stopped';
  }

  /** Makes the call, if there is one, and syncs. The `next` one is left waiting. */
  deliver(call: Call | undefined, next?: Call): void {
    this.waiting = next;
    this.early = undefined;
    if (call) this.call(() => call.callback.apply(call.self, call.args as never[]));
    this.sync();
  }

  protected act(): void {
    this.pacing.act?.();
    if (this.active) this.runPeriod(this.calling);
    else this.period.pause();
    this.#watchExit();
    if (DEVELOPMENT && this.called) this.warnIfNoDelay();
    if (this.waiting?.urgent && this.active) this.#deliverUrgent();
    else if (this.isMounted) this.early = undefined;
  }

  protected observed(): unknown[] {
    return [this.status];
  }

  protected createHandle(): Controls {
    return expose(this);
  }

  /**
   * A child's effects run before its parent's, so their calls come just before the mount, and must
   * run as they would after it. If no mount follows at once, this is a pause, and the latest counts.
   */
  #keepEarly(call: Call): void {
    if (this.early) return;
    this.early = call;
    afterRun(() => (this.early = undefined));
  }

  #deliverUrgent(): void {
    const { early, waiting } = this;
    const next = early && this.trailing ? { ...waiting!, urgent: false } : undefined;
    this.deliver(early ?? waiting, next);
  }

  #watchExit(): void {
    const watches = !!(this.waiting && this.options.flushOnExit) && this.phase !== 'created';
    this.#unwatchExit = subscribedIf(watches, this.#unwatchExit, () =>
      onPageExit(() => this.flush()),
    );
  }
}

function pacedBy(burst: Burst): Debounced<unknown[]> {
  function paced(this: unknown, ...args: unknown[]): void {
    burst.request(this, args);
  }
  return Object.assign(paced, {
    cancel: link(() => burst.stop(), burst),
    flush: () => burst.flush(),
    pending: () => burst.current().pending,
    setDelay: (delay: Delay) => burst.setDelay(delay),
  });
}
