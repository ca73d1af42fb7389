import { toNumber } from '../check';
import { correctionOf, nowOn, wallNow } from '../clock/clock';
import { DEVELOPMENT } from '../development';
import { warnOnce } from '../log';
import type { Copy } from '../timer/bindable';
import { Engine, isAlive } from '../timer/engine';
import { Period } from '../timer/period';
import type { Delay } from '../timer/types';
import { prepareRun, type Run } from './run';
import { nextDelay, type Schedule, toSchedule } from './schedule';
import { FRESH, LoopChange, type LoopEvent, LoopPhase, type LoopState, transition } from './state';
import type { Loop, LoopOptions } from './types';

/** What adapters add to the options. */
export interface RunnerOptions<T> extends LoopOptions {
  /** The `fingerprint` of a key. Another one forgets every result, and runs. */
  fingerprint?: unknown;
  keepPrevious?: boolean | undefined;
  /** Reads the schedule afresh after each run. Another function means that it was read anew. */
  reread?: (() => Schedule<T>) | undefined;
}

const NEVER_ON =
  'tickover: refresh() does nothing while the schedule is null or undefined. To fetch only when' +
  ' asked, give Infinity with immediate: false.';

/** What `loop` and `poll` share: it keeps a `LoopState`, and the run or the wait that goes with it. */
export abstract class Runner<T, Handle extends Loop<T> = Loop<T>> extends Engine<
  Schedule<T>,
  RunnerOptions<T>,
  Handle
> {
  state: LoopState<T> = FRESH;
  /** The gap between runs. It ignores conditions, so time spent hidden counts as waited. */
  protected wait = new Period(this.clock, false, () => this.enter(LoopPhase.Due));
  #run: Run | undefined;
  #startedAt = -Infinity;
  /** When the wait would have ended, had it not been unmounted. */
  private staleAt: number | undefined;
  private wasEverOn?: boolean;

  protected abstract reportFailure(error: unknown): void;

  get count(): number {
    return this.state.count;
  }

  /** A run that only awaits the mount counts, so that a first render need not be corrected. */
  get isFetching(): boolean {
    const { phase } = this.state;
    return phase === LoopPhase.InFlight || (phase === LoopPhase.Due && this.status === 'running');
  }

  override pause(): void {
    this.dispatch({ type: LoopChange.ClearSchedulePause });
    super.pause();
  }

  override resume(): void {
    this.dispatch({ type: LoopChange.ClearSchedulePause });
    super.resume();
  }

  fire(): void {
    if (this.canFire && this.state.phase !== LoopPhase.InFlight) this.refresh();
  }

  refresh(): void {
    if (DEVELOPMENT && this.input == null && !this.wasEverOn) warnOnce(NEVER_ON);
    const startsOver = this.control === 'finished';
    if (startsOver) {
      this.reset();
      this.control = 'running';
    }
    // One that had finished starts as a new one does, so `times: 0` allows it no run.
    this.enter(
      this.isMounted && (!startsOver || this.hasRunsLeft) ? LoopPhase.Demanded : LoopPhase.Due,
    );
  }

  override configure(options: RunnerOptions<T>): void {
    const before = this.options;
    toNumber(options.timeout ?? 0, 'timeout');
    super.configure(options);
    this.wait.setTolerance(options.tolerance);

    // Before the mount there is nothing to forget.
    if (this.phase !== 'created' && !Object.is(options.fingerprint, before.fingerprint)) {
      if (this.control === 'finished' || this.state.pausedBySchedule) this.control = 'running';
      this.dispatch({ type: LoopChange.NewKey, keepsData: !!options.keepPrevious });
    } else if (options.reread !== before.reread && this.state.pausedBySchedule) {
      // The newer reading decides whether it is paused.
      this.control = 'running';
      this.dispatch({ type: LoopChange.ClearSchedulePause });
      if (this.state.phase === LoopPhase.Due)
        this.dispatch({ type: LoopChange.Enter, phase: LoopPhase.Settled });
    }
  }

  override settle(): void {
    const { status, isMounted } = this;
    const { phase } = this.state;
    if (DEVELOPMENT) this.wasEverOn ||= this.input != null && this.phase !== 'created';
    if (status === 'stopped') {
      this.reset();
    } else if (phase === LoopPhase.Fresh && status === 'running') {
      const waitsFirst = this.options.immediate === false;
      this.dispatch({
        type: LoopChange.Enter,
        phase: waitsFirst ? LoopPhase.Settled : LoopPhase.Due,
      });
    } else if (phase === LoopPhase.InFlight && !isMounted) {
      this.dispatch({ type: LoopChange.Interrupt });
    } else if (
      phase === LoopPhase.Waiting &&
      this.phase !== 'unmounted' &&
      this.staleAt !== undefined
    ) {
      if (this.timeAway() >= this.staleAt)
        this.dispatch({ type: LoopChange.Enter, phase: LoopPhase.Due });
    }
    if (this.state.phase === LoopPhase.Due && status === 'running' && !this.hasRunsLeft)
      this.finish();
  }

  override copyParts(copy: Copy): void {
    this.wait = copy(this.wait);
  }

  /** A function is the same schedule whichever it is, and a list may be changed in place. */
  identify(input: Schedule<T>): unknown {
    return typeof input === 'function' ? Function : [input].flat();
  }

  setInput(input: Schedule<T>): void {
    const schedule = toSchedule(input);
    const changed = schedule !== this.input;
    this.input = schedule;
    if (schedule == null && this.control === 'finished') this.control = 'running';
    if (changed && typeof schedule === 'number' && this.state.phase === LoopPhase.Waiting) {
      this.wait.setDelay(schedule, this.options.onDelayChange);
    }
  }

  reset(): void {
    this.dispatch({ type: LoopChange.Reset });
  }

  protected act(): void {
    const abandoned = this.state.phase !== LoopPhase.InFlight && this.#run;
    if (abandoned) {
      this.#run = undefined;
      abandoned.abort();
    }

    this.#syncWait();
    if (!this.isMounted || this.binding?.removed || !isAlive(this.status)) return;
    const { phase } = this.state;
    if (phase === LoopPhase.Settled && this.input !== false) this.#scheduleNext();
    else if (phase === LoopPhase.Demanded || (phase === LoopPhase.Due && this.active))
      this.#startRun();
  }

  protected observed(): unknown[] {
    const { count, failures, error, data, updatedAt } = this.state;
    return [this.status, this.isFetching, count, failures, error, data, updatedAt];
  }

  /** The methods of its handle, besides the controls. */
  protected methods(): Pick<Loop<T>, 'fire' | 'setDelay' | 'setOptions'> {
    return {
      fire: () => this.fire(),
      setDelay: (schedule) => this.setDelay(schedule),
      setOptions: (changes) => this.setOptions(changes),
    };
  }

  /** The time by which an absence is measured. */
  protected timeAway(): number {
    return nowOn(this.clock);
  }

  /** Whether time counts toward the next run. */
  protected get isWaiting(): boolean {
    const { phase, pausedBySchedule } = this.state;
    // A schedule's pause postpones the next run, as a condition does, and not the wait for it.
    const goesOn = this.control === 'running' || pausedBySchedule;
    return phase === LoopPhase.Waiting && goesOn && this.input !== false;
  }

  private get hasRunsLeft(): boolean {
    return this.count < (this.options.times ?? Infinity);
  }

  private dispatch(event: LoopEvent<T>): void {
    this.state = transition(this.state, event);
  }

  protected enter(phase: LoopPhase): void {
    this.dispatch({ type: LoopChange.Enter, phase });
    this.sync();
  }

  #syncWait(): void {
    const counts = this.isWaiting;
    if (counts && this.isMounted) this.wait.resume();
    else this.wait.pause();
    if (!counts || this.isMounted) this.staleAt = undefined;
    else this.staleAt ??= this.timeAway() + this.wait.remaining();
  }

  #startRun(): void {
    this.#startedAt = nowOn(this.clock);
    this.dispatch({ type: LoopChange.Run });
    const { count, data: previous } = this.state;
    const task = this.callback as (context: object) => unknown;
    this.#run = prepareRun(
      (signal) => task({ count, previous, signal }),
      +(this.options.timeout ?? Infinity),
      this.clock,
      (failed, outcome) => this.#onSettled(failed, outcome),
    );
    this.#run.begin();
  }

  #onSettled(failed: boolean, outcome: unknown): void {
    this.#run = undefined;
    if (failed) {
      this.dispatch({ type: LoopChange.Fail, error: outcome });
      this.reportFailure(outcome);
    } else {
      const shift = correctionOf(this.clock)?.trackShift();
      this.dispatch({
        type: LoopChange.Succeed,
        data: outcome as T,
        at: wallNow(this.clock),
        shift,
      });
    }
    this.sync();
  }

  /** Gets the next delay from the schedule, and waits, pauses or finishes. */
  #scheduleNext(): void {
    const { count, failures, data, error } = this.state;
    const { immediate, reread } = this.options;
    const index = immediate === false ? count : count - 1;
    let delay: Delay;
    this.dispatch({ type: LoopChange.Enter, phase: LoopPhase.Waiting });
    this.wait.reset(Infinity);
    if (this.hasRunsLeft) {
      this.attempt(() => {
        const schedule = reread && !this.binding?.hasOwnInput ? toSchedule(reread()) : this.input;
        delay = nextDelay(schedule, index, { count, failures, data, error });
      });
    }
    // A schedule function may have used the controls.
    if (this.state.phase !== LoopPhase.Waiting) return;

    if (delay === false) {
      const byUser = this.control === 'paused' && !this.state.pausedBySchedule;
      this.dispatch(
        byUser
          ? { type: LoopChange.Enter, phase: LoopPhase.Due }
          : { type: LoopChange.SchedulePauses },
      );
      this.control = 'paused';
    } else if (delay == null) {
      this.dispatch({ type: LoopChange.Enter, phase: LoopPhase.Settled });
      this.finish();
    } else {
      // Like an interval, a loop runs at most once a millisecond.
      this.wait.setDelay(Math.max(delay, this.#startedAt + 1 - nowOn(this.clock)));
      this.wait.reset();
    }
    this.sync();
  }
}
