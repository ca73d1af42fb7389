import type { ClockOption } from '../clock/clock';
import type { PauseReason } from '../conditions/types';

/**
 * How long to wait, in ms. A new number does not start over: with half the old wait gone, half the
 * new one is left.
 * `false` pauses and keeps progress; `null` and `undefined` switch off and forget it.
 */
export type Delay = number | false | null | undefined;

/**
 * `'finished'`; else `'stopped'` by `stop()`, an abort or a `null` delay; else `'paused'` by
 * anything else that keeps it from running; else `'running'`.
 */
export type TimerStatus = 'running' | 'paused' | 'stopped' | 'finished';

// Empty where the consumer's `lib` lacks `Symbol.dispose`, so that the types compile there too.
type DisposeKey = SymbolConstructor extends { dispose: infer Key extends symbol } ? Key : never;
export type Disposes = { [Key in DisposeKey]: () => void };

/** What every timer, loop and countdown has. The methods need no `this` and ignore arguments. */
export interface Controls extends Disposes {
  /** Whether it is running, paused, stopped or finished. */
  readonly status: TimerStatus;
  /** The `label` option. */
  readonly label: string | undefined;
  /** Starts afresh if stopped or finished, and resumes if paused. */
  readonly start: () => void;
  /** Pauses it, keeping progress. */
  readonly pause: () => void;
  /** Undoes `pause()`. Never starts what is stopped or finished. */
  readonly resume: () => void;
  /** Stops, forgetting progress and count. */
  readonly stop: () => void;
  /** Forgets progress and count, then runs. */
  readonly restart: () => void;
  /** Calls `listener` after each change of state. Returns the function that unsubscribes. */
  readonly subscribe: (listener: () => void) => () => void;
}

/** A timeout or an interval. */
export interface Timer extends Controls {
  /** The delay, as last set. */
  readonly delay: Delay;
  /** Calls since the start, including the one in progress and an immediate one. */
  readonly count: number;
  /** The ms between the latest call and the one before it, or the start. */
  readonly delta: number;
  /** Ticks skipped before the latest call, because the thread was busy or throttled. */
  readonly missed: number;
  /** The ms of the current period that have passed. To show it in React, use `usePolled`. */
  readonly elapsed: () => number;
  /**
   * The ms of the current period that are left. React Compiler freezes a call that is made while
   * rendering, so show it with `usePolled(timer.remaining, 1000)`, or use `useCountdown`.
   */
  readonly remaining: () => number;
  /**
   * The fraction of the current period that has passed, from 0 to 1. React Compiler freezes a call
   * that is made while rendering, so show it with `useTimerProgress(timer)`.
   */
  readonly progress: () => number;
  /**
   * Calls now, as a tick: an interval's period starts over and a timeout finishes.
   * Does nothing if stopped, finished, unmounted or inside its own callback.
   */
  readonly fire: () => void;
  /** Changes the delay. An invalid one throws a `TypeError` and changes nothing. */
  readonly setDelay: (delay: Delay) => void;
  /** Changes the options given and keeps the others. `undefined` restores a default. */
  readonly setOptions: (options: LiveOptions) => void;
}

/** Options of everything that has controls, which can change while it runs. */
export interface ReportOptions {
  /** Pauses it while this, or any of these, is true: a boolean, or a condition like `pageHidden`. */
  pauseWhen?: PauseReason | readonly PauseReason[];
  /** A name, to tell it apart in a group's `list()`. */
  label?: string | undefined;
  /** Called each time it finishes. */
  onFinish?: (() => unknown) | undefined;
  /**
   * Takes what a callback throws or rejects with. Without it, that surfaces as uncaught, except a
   * poll's failure, which is its `error`.
   */
  onError?: ((error: unknown) => void) | undefined;
}

/** Options of everything that has controls, which are read once. */
export interface SetupOptions extends ClockOption {
  /** With `false`, it is stopped until `start()`. Default: `true`. */
  autoStart?: boolean | undefined;
  /** Aborting stops it for good. */
  signal?: AbortSignal | undefined;
  /** A group for it to belong to. */
  group?: TimerGroup | undefined;
  /** Its name in its `group`, for `get`. It stops the member that has this id, and takes its place. */
  id?: string | number | undefined;
}

/** The options that `setOptions` can change. */
export interface LiveOptions extends ReportOptions {
  /** Finishes after this many calls. Default: never. */
  times?: number | undefined;
  /**
   * May run up to this many ms late, never early, so as to run together with others. No drift
   * results.
   */
  tolerance?: number | undefined;
  /**
   * What a new number does to the current period:
   * - `'scale'` (default) keeps the elapsed fraction;
   * - `'keep-elapsed'` keeps the elapsed ms, and fires at once if that is overdue;
   * - `'restart'` starts the period over;
   * - `'next-tick'` leaves it alone.
   */
  onDelayChange?: 'scale' | 'keep-elapsed' | 'restart' | 'next-tick' | undefined;
}

/** Options of the plain `interval`. A hook's or a primitive's are `IntervalOptions`. */
export interface TimerOptions extends SetupOptions, LiveOptions {
  /** An interval also calls synchronously each time it starts afresh. */
  immediate?: boolean | undefined;
  /** The length in ms of an interval's first period, which a new delay does not rescale. */
  firstDelay?: number | undefined;
}

/** Options of a timeout. */
export interface TimeoutOptions extends TimerOptions {
  /**
   * Fires early rather than never: when its component is removed, its group is disposed of, another
   * takes its `id`, or the page is left or frozen. `stop()` and `null` still cancel it.
   */
  flushOnExit?: boolean | undefined;
  /** @deprecated Ignored: a timeout calls once, after its delay. To call now, use `fire()`. */
  immediate?: boolean | undefined;
  /** @deprecated Ignored: a timeout has one period. Give this as its delay. */
  firstDelay?: number | undefined;
  /** @deprecated Ignored: a timeout calls once. To repeat, use an interval. */
  times?: number | undefined;
}

/** Controls everything made with it as the `group` option. Disposing of it ends it for good. */
export interface TimerGroup extends Disposes {
  /** The running and paused members. Others are not retained. */
  readonly list: () => Controls[];
  /** The running or paused member with this `id`. Name its type for more: `get<Timer>(id)?.fire()`. */
  readonly get: <Member extends Controls = Controls>(id: string | number) => Member | undefined;
  /** Calls `pause()` on every member. */
  readonly pauseAll: () => void;
  /** Calls `resume()` on every member. */
  readonly resumeAll: () => void;
  /** Calls `stop()` on every member. */
  readonly stopAll: () => void;
}

/** The `key` of a timer, or an entry in a list that is its key. */
export type KeyPart = string | number | bigint | boolean | symbol | null | undefined;

/** The option that timeouts, intervals, countdowns and stopwatches add in a component. */
export interface KeyOption {
  /**
   * What it is timing, such as the id of a slide. A new key starts a running or finished timer over,
   * and rewinds one that is paused or stopped.
   */
  key?: KeyPart | readonly KeyPart[];
}
