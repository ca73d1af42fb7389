import type { Accessor } from 'solid-js';
import {
  shownTime,
  startOf,
  type Stopwatch,
  StopwatchEngine,
  type StopwatchOptions as CoreOptions,
  type Until,
} from 'tickover/internal';
import { bindEnd } from './internal/bind-end';
import { keyReader, type Quiet, type Reactive, type ReactiveKey } from './internal/options';
import { resultOf } from './internal/result';
import { isAccessor, type MaybeAccessor } from './internal/source';

/** Options of `createStopwatch`. */
export interface StopwatchOptions extends Omit<Quiet<Reactive<CoreOptions>>, 'since'>, ReactiveKey {
  /**
   * A date to count up from, so that sleep counts. It shows 0 before that date, and is off while this
   * is given but nullish.
   */
  since?: MaybeAccessor<Until>;
  /**
   * With `since`: `elapsed()` on the server, while hydrating, and until a `serverClock` has its answer.
   * Default: what has passed at the provider's `serverNow`, or `undefined`.
   */
  serverValue?: number | undefined;
}

/** A stopwatch whose `elapsed` and `status` are reactive. */
export interface StopwatchResult<Elapsed = number> extends Omit<Stopwatch, 'elapsed'> {
  /** The ms passed, rounded down to the `every` option. */
  readonly elapsed: Accessor<Elapsed>;
}

/** Counts up from a date, showing `serverValue` on the server and while hydrating. */
export function createStopwatch(options: StopwatchOptions & { serverValue: number }): Stopwatch;
/**
 * Counts up from a date, sleep included. `elapsed()` is `undefined` on the server and while hydrating.
 *
 * @example
 * const { elapsed } = createStopwatch({ since: () => props.call.startedAt });
 */
export function createStopwatch(
  options: StopwatchOptions & { since: MaybeAccessor<Until> },
): StopwatchResult<number | undefined>;
/**
 * Counts up from 0. Its `elapsed` and `status` are reactive.
 *
 * @example
 * const { elapsed, start, pause } = createStopwatch({ every: 100, autoStart: false });
 */
export function createStopwatch(options?: StopwatchOptions): Stopwatch;
export function createStopwatch(options?: StopwatchOptions): StopwatchResult<number | undefined> {
  const since = options?.since;
  const start = isAccessor(since) ? () => ({ since: since() }) : startOf(options as CoreOptions);
  const create = (fixed: CoreOptions): StopwatchEngine => new StopwatchEngine(fixed);
  const watch = bindEnd(create, start, options as CoreOptions, keyReader(options));
  return resultOf(watch, { elapsed: watch.field(shownTime) });
}
