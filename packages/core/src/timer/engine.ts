/*
 * What timers, loops, countdowns and all the rest share. The controls, the input (a delay, a
 * schedule or a date), the conditions and the mount are independent facts. A change has two halves:
 * - The facts change, and `settle` makes the others follow. This touches nothing outside the engine.
 * - `sync` then acts on them: it arms timers, calls callbacks and tells listeners.
 * So a render can ask what its arguments would give: `preview` does the first half on a copy.
 */
import { check, checkCallback, toFinite, toNumber } from '../check';
import { type Clock, defaultClock } from '../clock/clock';
import { hasWindow } from '../clock/host';
import { attempt } from '../scheduler/attempt';
import { whenChanged } from '../changes';
import { engineOf } from './handle';
import { listen } from '../conditions/listen';
import { Period } from './period';
import type { Condition, Controls, LiveOptions, SetupOptions, TimerStatus } from './types';

export type Callback = (...args: never[]) => unknown;
export type EngineOptions = SetupOptions & LiveOptions;

/** A group, as its members see it. */
export interface Membership {
  /** Whether it has been disposed of, which stops even later members. */
  readonly ended: boolean;
  /** Whether its component is hidden or on a server, which pauses its members. */
  readonly paused: boolean;
  /** Adds a member, which is synced when `held` changes. Returns the function that removes it. */
  add(member: Engine): () => void;
}

export const isAlive = (status: TimerStatus): boolean =>
  status === 'running' || status === 'paused';

const POLICIES = ['scale', 'keep-elapsed', 'restart', 'next-tick'];
const NO_OPTIONS = {};
const NO_REASONS: never[] = [];

export abstract class Engine<Input = unknown, Options extends EngineOptions = EngineOptions> {
  /** What users hold. */
  abstract readonly handle: Controls;
  readonly clock: Clock;
  callback: Callback;
  options = NO_OPTIONS as Options;
  /** As a delay does, `false` pauses and nullish switches off. */
  input: Input | false = false;
  /** The status as far as the controls go. */
  control: TimerStatus;
  /** `undefined` until it is first mounted: it then counts as running, but does nothing. */
  mounted: boolean | undefined;
  /** Set from the moment that its component is removed, ahead of the unmount. */
  removed = false;
  /** Set by an adapter: the preview for arguments that it has yet to apply. */
  draft: (() => this) | undefined;
  /** Whatever `pauseWhen` lists that is not false. */
  pauseReasons: readonly (Condition | true)[] = NO_REASONS;

  protected readonly autoStart: boolean;
  protected calling = false;
  protected listeners: Set<() => void> | undefined;
  /** What the adapter's input was last time. */
  protected identity: unknown;

  private readonly signal: AbortSignal | undefined;
  private readonly group: Membership | undefined;
  private watched: Map<object, () => void> | undefined;
  private owesFinish = false;
  /** What `setDelay` and `setOptions` changed, which unchanged arguments leave alone. */
  protected ownInput = false;
  private ownOptions: Partial<Options> | undefined;
  /** What is wrong with the adapter's arguments, and the message that was last logged. */
  private fault: unknown;
  private logged: unknown;

  /** Has no side effect. Go on with `launch`, or in an adapter with `receive` and `setMounted`. */
  constructor(callback: Callback, options: Options = NO_OPTIONS as Options) {
    checkCallback(callback);
    const { clock, signal, group, autoStart } = options;
    this.callback = callback;
    this.clock = clock ?? defaultClock;
    this.signal = signal;
    this.group = engineOf(group) ?? engineOf(group?.list);
    this.autoStart = autoStart !== false;
    this.control = this.autoStart ? 'running' : 'stopped';
    check(!group || this.group, 'group', group);
    // Not `instanceof`, which would refuse a polyfill's signal, or another frame's.
    check(!signal || 'aborted' in Object(signal), 'signal', signal, '. Give controller.signal.');
  }

  /** Checks an input and takes it. An equal one must change nothing. */
  protected abstract setInput(input: Input | false): void;
  /** Forgets progress. */
  protected abstract reset(): void;
  /** Makes timers and runs agree with the facts. It may call user code, which may use the controls. */
  protected abstract act(): void;
  /** The values whose changes `subscribe` reports. */
  protected abstract observed(): unknown[];
  /** Makes facts follow from one another. */
  settle(): void {}

  get status(): TimerStatus {
    const { control, input, mounted } = this;
    if (!isAlive(control)) return control;
    if (input == null || this.signal?.aborted || this.group?.ended) return 'stopped';
    const paused =
      input === false ||
      mounted === false ||
      (mounted && this.group?.paused) ||
      // A condition may need a DOM, so a render on a server does not ask it.
      this.pauseReasons.some((reason) => reason === true || ((mounted || hasWindow()) && reason.get()));
    return paused ? 'paused' : control;
  }

  /** Whether time passes for it. */
  get active(): boolean {
    return !!this.mounted && this.status === 'running';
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
    this.ownInput = true;
    this.sync();
  }

  setOptions(changes: Partial<Options>): void {
    this.configure({ ...this.options, ...changes });
    this.ownOptions = { ...this.ownOptions, ...changes };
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
    const { pauseWhen, onDelayChange } = options;
    const pauseReasons = pauseWhen ? ([pauseWhen].flat().filter(Boolean) as Condition[]) : NO_REASONS;
    pauseReasons.forEach((reason) => check((reason as unknown) === true || reason.get, 'pauseWhen', reason));
    toNumber(options.times ?? 0, 'times');
    toFinite(options.tolerance ?? 0, 'tolerance', 0);
    check(POLICIES.includes(onDelayChange ?? 'scale'), 'onDelayChange', onDelayChange);
    this.options = options;
    this.pauseReasons = pauseReasons;
  }

  /** Starts an engine that belongs to no component. Invalid arguments throw. */
  launch(input: Input, options = NO_OPTIONS as Options): this {
    this.configure(options);
    this.setInput(input);
    this.setMounted(true);
    return this;
  }

  /** Takes an adapter's arguments, short of acting on them. Invalid ones pause it. */
  receive(input: Input, options = NO_OPTIONS as Options): void {
    try {
      this.configure(this.ownOptions ? { ...this.ownOptions, ...options } : options);
      const identity = this.identify(input);
      this.ownInput &&= Object.is(identity, this.identity);
      this.identity = identity;
      if (!this.ownInput) this.setInput(input);
      this.fault = undefined;
    } catch (error) {
      this.fault = error;
      this.ownInput = false;
      this.setInput(false);
    }
    this.settle();
  }

  /** What stays the same while an inline input is made anew for each render. */
  protected identify(input: Input): unknown {
    return input;
  }

  /** A copy to change and read, which must never be synced. */
  copy(): this {
    const copy = shallowCopy(this) as Record<string, unknown>;
    for (const name in copy) {
      const value = copy[name];
      if (value instanceof Period) copy[name] = shallowCopy(value, { prev: undefined });
    }
    return copy as this;
  }

  /** What it would be with these arguments. */
  preview(input: Input, options: Options | undefined): this {
    const copy = this.copy();
    copy.receive(input, options);
    return copy;
  }

  /** What to read values from. */
  current(): this {
    return this.draft?.() ?? this;
  }

  /** While unmounted it is paused, and nothing refers to it. */
  setMounted(mounted: boolean): void {
    this.mounted = mounted;
    this.sync();
  }

  /** Its owner is gone for good. */
  leave(): void {
    this.mounted = false;
    this.stop();
  }

  sync(): void {
    if (this.mounted) this.logFault();
    this.settle();
    this.watchHolds();
    this.act();
    this.listeners?.forEach((listener) => attempt(listener, this.clock));
    if (this.owesFinish && !this.calling && this.mounted !== undefined) {
      this.owesFinish = false;
      this.attempt(this.options.onFinish);
    }
  }

  /** The next `sync` calls `onFinish`. */
  protected finish(): void {
    if (this.signal?.aborted) return;
    this.control = 'finished';
    this.owesFinish = true;
  }

  /** Whether `fire()` may call. */
  protected get canFire(): boolean {
    return !this.calling && this.mounted !== false && isAlive(this.status);
  }

  protected call(callback = this.callback): void {
    this.calling = true;
    this.attempt(callback);
    this.calling = false;
  }

  protected attempt(callback: Callback | undefined): void {
    if (this.removed) return;
    // On some hosts, an earlier listener can keep an abort from reaching ours.
    if (this.signal?.aborted && this.watched?.has(this.signal)) return this.stop();
    const { onError } = this.options;
    // By the time that a promise rejects, there may be a newer handler.
    attempt(callback, this.clock, onError && ((error) => (this.options.onError ?? onError)(error)));
  }

  private logFault(): void {
    const message = this.fault && String(this.fault);
    if (message && message !== this.logged) console.error(this.fault);
    this.logged = message;
  }

  /** Listens to its conditions, signal and group while it is mounted and alive, and no longer. */
  private watchHolds(): void {
    const { pauseReasons, signal, group } = this;
    if (!(this.watched || pauseReasons.length || signal || group)) return;
    const watched = (this.watched ??= new Map());
    const wanted = this.mounted && isAlive(this.status) ? [...pauseReasons, signal, group] : [];
    for (const [source, release] of watched) {
      if (!wanted.includes(source) && watched.delete(source)) release();
    }
    for (const source of wanted) {
      if (!source || source === true || watched.has(source)) continue;
      const release =
        source === signal
          ? listen(signal, 'abort', () => this.stop())
          : source === group
            ? group.add(this)
            : // A store may call its listener at once, before it is noted here.
              (source as Condition).subscribe(() => watched.has(source) && this.sync());
      watched.set(source, release);
    }
  }
}

const shallowCopy = (source: object, changes?: object): object =>
  Object.setPrototypeOf({ ...source, ...changes }, Object.getPrototypeOf(source));

/** For engines that call nothing. */
export const noCallback = (): void => {};
