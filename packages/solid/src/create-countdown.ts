import type { Accessor } from 'solid-js';
import {
  type Countdown,
  type CountdownDate,
  CountdownEngine,
  type CountdownLength,
  type CountdownOptions as CoreOptions,
  isUntil,
  shownTime,
  type Until,
} from 'tickover/internal';
import { bindEnd } from './internal/bind-end';
import { keyReader, type Quiet, type Reactive, type ReactiveKey } from './internal/options';
import { peek } from './internal/reactivity';
import { resultOf } from './internal/result';
import { isAccessor, type MaybeAccessor, type TimeoutSource } from './internal/source';

/** A duration, a date or `{ until }`. The whole, or the date alone, can be an accessor. */
export type CountdownSource =
  MaybeAccessor<CountdownLength | CountdownDate> | { readonly until: Accessor<Until> };

/** Options of `createCountdown`. */
export interface CountdownOptions extends Quiet<Reactive<CoreOptions>>, ReactiveKey {
  /**
   * To a date: `remaining()` on the server, while hydrating, and until a `serverClock` has its answer.
   * Default: what is left at the provider's `serverNow`, or `undefined`.
   */
  serverValue?: number | undefined;
}

/** A countdown whose `remaining` and `status` are reactive. */
export interface CountdownResult<Remaining = number> extends Omit<Countdown, 'remaining'> {
  /** The ms left, rounded up to the `every` option. */
  readonly remaining: Accessor<Remaining>;
}

/**
 * Counts down a duration in ms. A changed duration starts over.
 *
 * @example
 * const { remaining, restart } = createCountdown(30_000);
 */
export function createCountdown(
  length: TimeoutSource,
  options?: Omit<CountdownOptions, 'serverValue'>,
): CountdownResult;
/** Counts down to a date, showing `serverValue` on the server and while hydrating. */
export function createCountdown(
  length: CountdownSource,
  options: CountdownOptions & { serverValue: number },
): CountdownResult;
/**
 * Counts down to a date. `remaining()` is `undefined` on the server and while hydrating.
 *
 * @example
 * const { remaining } = createCountdown({ until: () => props.endsAt });
 */
export function createCountdown(
  length: CountdownSource,
  options?: CountdownOptions,
): CountdownResult<number | undefined>;
export function createCountdown(
  source: CountdownSource,
  options?: CountdownOptions,
): CountdownResult<number | undefined> {
  const until = isUntil(source) && source.until;
  const length = isAccessor(until) ? () => ({ until: until() }) : source;
  const create = (fixed: CoreOptions): CountdownEngine => new CountdownEngine(fixed);
  const timer = bindEnd(create, length, options as CoreOptions, keyReader(options));
  // Otherwise the first length, which an effect applies, would undo an earlier `set()`.
  const first = isAccessor(length) && peek(() => [length() as CountdownLength]);
  if (first) timer.binding.receive(first[0], timer.engine.options);
  return resultOf(timer, { remaining: timer.field(shownTime) });
}
