/*
 * The controls that timers, loops, countdowns and all the rest share. What the controls last did,
 * the input (a delay, a schedule or a date), the constraints and the phase are independent facts,
 * from which `status` follows.
 */
import { check, toFinite, toNumber } from '../check';
import { hasWindow } from '../clock/host';
import { attempt } from '../scheduler/attempt';
import { Bindable, type Callback, NO_OPTIONS } from './bindable';
import {
  type Constraints,
  constraintsOf,
  subscribeTo,
  type Subscriptions,
  UNCONSTRAINED,
  withPauseWhen,
} from './constraints';
import type { Controls, LiveOptions, SetupOptions, TimerStatus } from './types';

export type EngineOptions = SetupOptions & LiveOptions;

export const isAlive = (status: TimerStatus): boolean =>
  status === 'running' || status === 'paused';

const POLICIES = ['scale', 'keep-elapsed', 'restart', 'next-tick'];

export abstract class Engine<
  Input = unknown,
  Options extends EngineOptions = EngineOptions,
  Handle extends Controls = Controls,
> extends Bindable<Input, Options> {
  /** The status as far as the controls go. */
  control: TimerStatus;
  constraints: Constraints;
  /** Whether its callback is running. */
  calling = false;

  private exposed: Handle | undefined;
  private subscriptions: Subscriptions | undefined;
  private owesFinish = false;

  constructor(callback: Callback, options: Options = NO_OPTIONS as Options) {
    super(callback, options);
    this.control = options.autoStart === false ? 'stopped' : 'running';
    this.constraints = constraintsOf(options);
  }

  /** Forgets progress. */
  abstract reset(): void;
  /** Makes timers and runs agree with the state. It may call user code, which may use the controls. */
  protected abstract act(): void;
  protected abstract createHandle(): Handle;

  /** The plain object that users get. It is made when it is first asked for, which many never are. */
  get handle(): Handle {
    return (this.exposed ??= this.createHandle());
  }

  get status(): TimerStatus {
    const { control, input, phase, isMounted } = this;
    const { signal, group, pauseReasons } = this.constraints;
    if (!isAlive(control)) return control;
    if (input == null || signal?.aborted || group?.ended) return 'stopped';
    const paused =
      input === false ||
      phase === 'unmounted' ||
      (isMounted && group?.paused) ||
      // A condition may need a DOM, so a render on a server does not ask it.
      pauseReasons.some(
        (reason) => reason === true || ((isMounted || hasWindow()) && reason.get()),
      );
    return paused ? 'paused' : control;
  }

  /** Whether time passes for it. */
  get active(): boolean {
    return this.isMounted && this.status === 'running';
  }

  start(): void {
    if (isAlive(this.control)) this.resume();
    else this.restart();
  }

  pause(): void {
    if (isAlive(this.control)) this.control = 'paused';
    this.sync();
  }

  resume(): void {
    if (isAlive(this.control)) this.control = 'running';
    this.sync();
  }

  stop(): void {
    this.reset();
    this.control = 'stopped';
    this.sync();
  }

  restart(): void {
    this.reset();
    this.control = 'running';
    this.sync();
  }

  configure(options: Options): void {
    const constraints = withPauseWhen(this.constraints, options);
    const { times, tolerance, onDelayChange } = options;
    toNumber(times ?? 0, 'times');
    toFinite(tolerance ?? 0, 'tolerance', 0);
    check(POLICIES.includes(onDelayChange ?? 'scale'), 'onDelayChange', onDelayChange);
    this.options = options;
    this.constraints = constraints;
  }

  dispose(): void {
    this.phase = 'unmounted';
    this.stop();
  }

  sync(): void {
    this.settle();
    if (this.constraints !== UNCONSTRAINED) {
      const listens = this.isMounted && isAlive(this.status);
      subscribeTo(
        listens ? this.constraints : UNCONSTRAINED,
        this,
        (this.subscriptions ??= new Map()),
      );
    }
    this.act();
    this.notify();
    if (this.owesFinish && !this.calling && this.phase !== 'created') {
      this.owesFinish = false;
      this.attempt(this.options.onFinish);
    }
  }

  /** The next `sync` calls `onFinish`. */
  protected finish(): void {
    if (this.constraints.signal?.aborted) return;
    this.control = 'finished';
    this.owesFinish = true;
  }

  /** Whether `fire()` may call. */
  protected get canFire(): boolean {
    return !this.calling && this.phase !== 'unmounted' && isAlive(this.status);
  }

  call(callback = this.callback): void {
    this.calling = true;
    this.attempt(callback);
    this.calling = false;
  }

  protected attempt(callback: Callback | undefined): void {
    const { signal } = this.constraints;
    if (this.binding?.removed) return;
    // On some hosts, an earlier listener can keep an abort from reaching ours.
    if (signal?.aborted && this.subscriptions?.has(signal)) return this.stop();
    const { onError } = this.options;
    // By the time that a promise rejects, there may be a newer handler.
    attempt(callback, this.clock, onError && ((error) => (this.options.onError ?? onError)(error)));
  }
}
