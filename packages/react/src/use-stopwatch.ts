import { useContext } from 'react';
import {
  type KeyOption,
  shownTime,
  startOf,
  type Stopwatch,
  StopwatchEngine,
  type StopwatchOptions as CoreOptions,
  type Until,
} from 'tickover/internal';
import { GuardedBinding } from './internal/guarded-binding';
import { SettingsContext } from './internal/time-context';
import { type ResultKind, useResult } from './internal/use-result';

/** Options of `useStopwatch`. */
export interface StopwatchOptions extends CoreOptions, KeyOption {
  /**
   * With `since`: `elapsed` on the server, while hydrating, and until a `serverClock` has its answer.
   * Default: what has passed at the provider's `serverNow`, or `undefined`.
   */
  serverValue?: number | undefined;
}

/** The state of a stopwatch as of this render, and its controls, which never change. */
export interface StopwatchResult<Elapsed = number> extends Omit<
  Stopwatch,
  'elapsed' | 'setOptions'
> {
  /** The ms passed, rounded down to the `every` option. */
  readonly elapsed: Elapsed;
}

type AnyResult = StopwatchResult<number | undefined>;

const STOPWATCH: ResultKind<StopwatchEngine, AnyResult> = {
  Binding: GuardedBinding,
  create: (options) => new StopwatchEngine(options),
  methods: (it) => it.methods(),
  values: (it, onServer, serverNow) => ({
    status: it.status,
    label: it.options.label,
    elapsed: shownTime(it, onServer, serverNow),
  }),
};

/** Counts up from a date, showing `serverValue` on the server and while hydrating. */
export function useStopwatch(options: StopwatchOptions & { serverValue: number }): StopwatchResult;
/**
 * Counts up from a date, sleep included. `elapsed` is `undefined` on the server and while hydrating.
 *
 * @example
 * const { elapsed } = useStopwatch({ since: call.startedAt });
 */
export function useStopwatch(
  options: StopwatchOptions & { since: Until },
): StopwatchResult<number | undefined>;
/**
 * Counts up from 0, with a render on each step.
 *
 * @example
 * const { elapsed, start, pause } = useStopwatch({ every: 100, autoStart: false });
 */
export function useStopwatch(options?: StopwatchOptions): StopwatchResult;
export function useStopwatch(options?: StopwatchOptions): AnyResult {
  const { serverNow } = useContext(SettingsContext);
  return useResult(STOPWATCH, startOf(options), options, undefined, serverNow);
}
