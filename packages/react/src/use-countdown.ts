import { useContext } from 'react';
import {
  type Countdown,
  type CountdownDate,
  CountdownEngine,
  type CountdownLength,
  type CountdownOptions as CoreOptions,
  type Delay,
  type KeyOption,
  shownTime,
} from 'tickover/internal';
import { GuardedBinding } from './internal/guarded-binding';
import { SettingsContext } from './internal/time-context';
import { type ResultKind, useResult } from './internal/use-result';

/** Options of `useCountdown`. */
export interface CountdownOptions extends CoreOptions, KeyOption {
  /**
   * To a date: `remaining` on the server, while hydrating, and until a `serverClock` has its
   * answer. Default: what is left at the provider's `serverNow`, or `undefined`.
   */
  serverValue?: number | undefined;
}

/** The state of a countdown as of this render, and its controls, which never change. */
export interface CountdownResult<Remaining = number> extends Omit<
  Countdown,
  'remaining' | 'setLength' | 'setOptions'
> {
  /** The ms left, rounded up to the `every` option. */
  readonly remaining: Remaining;
}

const COUNTDOWN: ResultKind<CountdownEngine, CountdownResult<number | undefined>> = {
  Binding: GuardedBinding,
  create: (options) => new CountdownEngine(options),
  methods: (it) => it.methods(),
  values: (it, onServer, serverNow) => ({
    status: it.status,
    label: it.options.label,
    remaining: shownTime(it, onServer, serverNow),
  }),
};

/**
 * Counts down a duration in ms, with a render on each step. A changed duration starts over.
 *
 * @example
 * const { remaining, restart } = useCountdown(30_000);
 */
export function useCountdown(length: Delay, options?: CoreOptions & KeyOption): CountdownResult;
/** Counts down to a date, showing `serverValue` on the server and while hydrating. */
export function useCountdown(
  length: CountdownLength | CountdownDate,
  options: CountdownOptions & { serverValue: number },
): CountdownResult;
/**
 * Counts down to a date. `remaining` is `undefined` on the server and while hydrating.
 *
 * @example
 * const { remaining } = useCountdown({ until: sale.endsAt });
 */
export function useCountdown(
  length: CountdownLength | CountdownDate,
  options?: CountdownOptions,
): CountdownResult<number | undefined>;
export function useCountdown(
  length: CountdownLength | CountdownDate,
  options?: CountdownOptions,
): CountdownResult<number | undefined> {
  return useResult(COUNTDOWN, length, options, undefined, useContext(SettingsContext).serverNow);
}
