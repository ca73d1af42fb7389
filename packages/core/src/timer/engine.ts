/*
 * The controls that timers, loops, countdowns and all the rest share. What the controls last did,
 * the input (a delay, a schedule or a date), the constraints and the phase are independent facts,
 * from which `status` follows. A change has two halves:
 * - A fact changes, and `settle` derives the engine's state from it. This has no side effect.
 * - `sync` then acts on that state: it sets timers, calls callbacks and notifies listeners.
 */
import { whenChanged } from '../changes';
import { check, checkCallback, toFinite, toNumber } from '../check';
import { type Clock, defaultClock } from '../clock/clock';
import { hasWindow } from '../clock/host';
import { attempt } from '../scheduler/attempt';
import {
  type Constraints,
  constraintsOf,
  subscribeTo,
  type Subscriptions,
  UNCONSTRAINED,
  withPauseWhen,
} from './constraints';
import type { Period } from './period';
import type { Controls, LiveOptions, SetupOptions, TimerStatus } from './types';

export type Callback = (...args: never[]) => unknown;
export type EngineOptions = SetupOptions & LiveOptions;

/**
 * - `'created'`: its component has yet to mount. It counts as running, but does nothing.
 * - `'mounted'`: it acts. One that belongs to no component is always in this phase.
 * - `'unmounted'`: its component is hidden or gone. It is paused, and nothing refers to it.
 */
export type Phase = 'created' | 'mounted' | 'unmounted';

/** All that an engine knows of the component that it belongs to. `Binding` implements it. */
export interface ComponentLink {
  /** Set from the moment that the component is removed, ahead of the unmount. No callback runs. */
  removed: boolean;
  /** Whether `setDelay` has replaced the component's argument. */
  hasOwnInput: boolean;
  /** What `setOptions` has changed. */
  ownOptions: object | undefined;
  /** The engine to read values from: a preview, while new arguments have yet to be applied. */
  current(): Engine;
}

export const isAlive = (status: TimerStatus): boolean =>
  status === 'running' || status === 'paused';

const POLICIES = ['scale', 'keep-elapsed', 'restart', 'next-tick'];
export const NO_OPTIONS = {};

export abstract class Engine<Input = unknown, Options extends EngineOptions = EngineOptions> {
  /** The plain object that users get. */
  abstract readonly handle: Controls;
  readonly clock: Clock;
  callback: Callback;
  options = NO_OPTIONS as Options;
  /** As a delay does, `false` pauses and nullish switches off. */
  input: Input | false = false;
  /** The status as far as the controls go. */
  control: TimerStatus;
  constraints: Constraints;
  phase: Phase = 'created';
  binding: ComponentLink | undefined;

  /** Whether its callback is running. */
  protected calling = false;
  protected listeners: Set<() => void> | undefined;

  private subscriptions: Subscriptions | undefined;
  private owesFinish = false;

  /** Has no side effect. Go on with `launch`, or in a component with a `Binding`. */
  constructor(callback: Callback, options: Options = NO_OPTIONS as Options) {
    checkCallback(callback);
    this.callback = callback;
    this.clock = options.clock ?? defaultClock;
    this.control = options.autoStart === false ? 'stopped' : 'running';
    this.constraints = constraintsOf(options);
  }

  /** Checks an input and takes it. An equal one must change nothing. */
  abstract setInput(input: Input | false): void;
  /** Forgets progress. */
  abstract reset(): void;
  /** Makes timers and runs agree with the state. It may call user code, which may use the controls. */
  protected abstract act(): void;
  /** The values whose changes `subscribe` reports. */
  protected abstract observed(): unknown[];
  /** Derives state from the facts, with no side effect. */
  settle(): void {}
  /** A preview is a shallow copy, so an engine that has a `Period` swaps it for a copy here. */
  replacePeriods?(copy: (period: Period) => Period): void;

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

  get isMounted(): boolean {
    return this.phase === 'mounted';
  }

  /** Whether time passes for it. */
  get active(): boolean {
    return this.isMounted && this.status === 'running';
  }

  get label(): string | undefined {
    return this.options.label;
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

  setDelay(input: Input): void {
    this.setInput(input);
    if (this.binding) this.binding.hasOwnInput = true;
    this.sync();
  }

  setOptions(changes: Partial<Options>): void {
    this.configure({ ...this.options, ...changes });
    if (this.binding) this.binding.ownOptions = { ...this.binding.ownOptions, ...changes };
    this.sync();
  }

  subscribe(listener: () => void): () => void {
    return this.watch(whenChanged(() => this.observed(), listener));
  }

  /** Calls `listener` whenever anything may have changed. */
  watch(listener: () => void): () => void {
    const listeners = (this.listeners ??= new Set()).add(listener);
    return () => void listeners.delete(listener);
  }

  /** Checks options and takes them. */
  configure(options: Options): void {
    const constraints = withPauseWhen(this.constraints, options);
    const { times, tolerance, onDelayChange } = options;
    toNumber(times ?? 0, 'times');
    toFinite(tolerance ?? 0, 'tolerance', 0);
    check(POLICIES.includes(onDelayChange ?? 'scale'), 'onDelayChange', onDelayChange);
    this.options = options;
    this.constraints = constraints;
  }

  /** Starts an engine that belongs to no component. Invalid arguments throw. */
  launch(input: Input, options = NO_OPTIONS as Options): this {
    this.configure(options);
    this.setInput(input);
    this.setPhase('mounted');
    return this;
  }

  /** What to read values from. */
  current(): this {
    return (this.binding?.current() ?? this) as this;
  }

  setPhase(phase: Phase): void {
    this.phase = phase;
    this.sync();
  }

  /** Its owner is gone for good. */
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
    this.listeners?.forEach((listener) => attempt(listener, this.clock));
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

  protected call(callback = this.callback): void {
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

/** For engines that call nothing. */
export const noCallback = (): void => {};
