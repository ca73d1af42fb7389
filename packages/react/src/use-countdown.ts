import {
  countdown,
  type Countdown,
  type CountdownLength,
  type Delay,
  type DisplayOptions,
} from 'tickover';
import { type Kind, noCallback } from './binding';
import { useEngine } from './use-engine';
import { useSnapshot } from './use-snapshot';

/** Options of `useCountdown`. */
export interface CountdownOptions extends DisplayOptions {
  /** For `{ until }`: `remaining` on the server and while hydrating. Default: `undefined`. */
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

const COUNTDOWN: Kind<Countdown, CountdownLength> = {
  create: (_, length, options) => countdown(length, options),
  setInput: (engine, length) => engine.setLength(length),
};

/**
 * Counts down a duration in ms, with a render on each step. A changed duration starts over.
 *
 * @example
 * const { remaining, restart } = useCountdown(30_000);
 */
export function useCountdown(length: Delay, options?: DisplayOptions): CountdownResult;
/** Counts down to a time of day, showing `serverValue` on the server and while hydrating. */
export function useCountdown(
  length: CountdownLength,
  options: CountdownOptions & { serverValue: number },
): CountdownResult;
/**
 * Counts down to a time of day. `remaining` is `undefined` on the server and while hydrating.
 *
 * @example
 * const { remaining } = useCountdown({ until: sale.endsAt });
 */
export function useCountdown(
  length: CountdownLength,
  options?: CountdownOptions,
): CountdownResult<number | undefined>;
export function useCountdown(
  length: CountdownLength,
  options?: CountdownOptions,
): CountdownResult<number | undefined> {
  const engine = useEngine(COUNTDOWN, noCallback, length, options);
  const byWall = length && typeof length === 'object';
  const readOnServer = byWall ? () => ({ ...engine, remaining: options?.serverValue }) : read;
  return useSnapshot(engine, read, readOnServer);
}

function read(engine: Countdown): CountdownResult<number | undefined> {
  return { ...engine, remaining: engine.remaining() };
}
