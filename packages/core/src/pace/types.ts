import type { ClockOption } from '../clock/clock';
import type { Delay, LiveOptions, SetupOptions } from '../timer/types';

/** Options of a throttled function. */
export interface ThrottleOptions
  extends Omit<SetupOptions, 'autoStart'>, Omit<LiveOptions, 'times' | 'onFinish'> {
  /** Whether the first call of a burst runs at once. Default: `true`; for a debounce, `false`. */
  leading?: boolean | undefined;
  /** Whether the last call of a burst runs when the wait ends. Default: `true`. */
  trailing?: boolean | undefined;
  /** Makes the pending call when the page is hidden, frozen or left, or the component is removed. */
  flushOnExit?: boolean | undefined;
}

/** Options of a debounced function. */
export interface DebounceOptions extends ThrottleOptions {
  /** The most ms that calls which keep coming can put it off. Default: no limit. */
  maxWait?: number | undefined;
}

/** A debounced or throttled function. It passes on its latest arguments and `this`. */
export interface Debounced<Args extends unknown[]> {
  (...args: Args): void;
  /** Drops the pending call. The next one starts a new burst. */
  readonly cancel: () => void;
  /** Makes the pending call now. */
  readonly flush: () => void;
  /**
   * Whether a call is waiting. React Compiler freezes a call that is made while rendering, so show
   * it with `useTimerState(debounced).pending`.
   */
  readonly pending: () => boolean;
  /** Changes the delay, without starting over. `false` holds calls back; `null` drops them. */
  readonly setDelay: (delay: Delay) => void;
}

/** The option that a debounced or throttled value adds. */
export interface EqualsOption<T> {
  /**
   * Whether a new value is no change. Default: `Object.is`, though React ignores the copies that
   * renders make of inline data. Give it for an inline value with functions or instances in it.
   */
  equals?: ((previous: T, next: T) => boolean) | undefined;
}

/** Options of a delayed flag. */
export interface DelayedFlagOptions extends ClockOption {
  /** The ms for which the flag has to be true before the result is. Default: 300. */
  after?: number | undefined;
  /** The least ms for which the result then stays true. Default: 500. */
  atLeast?: number | undefined;
}
