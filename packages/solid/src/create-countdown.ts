import { type Accessor, untrack } from 'solid-js';
import {
  countdown,
  type Countdown,
  type CountdownLength,
  type DisplayOptions,
  type Until,
} from 'tickover';
import {
  access,
  drive,
  isAccessor,
  type MaybeAccessor,
  type TimeoutSource,
  undriven,
} from './drive';
import { field, reactive } from './fields';
import { createTrigger, onLive } from './reactivity';

/** A duration or `{ until }`. The whole, or the date alone, can be an accessor. */
export type CountdownSource = MaybeAccessor<CountdownLength> | { readonly until: Accessor<Until> };

/** Options of `createCountdown`. */
export interface CountdownOptions extends DisplayOptions {
  /** For `{ until }`: `remaining()` on the server and while hydrating. Default: `undefined`. */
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
export function createCountdown(length: TimeoutSource, options?: DisplayOptions): CountdownResult;
/** Counts down to a time of day, showing `serverValue` on the server and while hydrating. */
export function createCountdown(
  length: CountdownSource,
  options: CountdownOptions & { serverValue: number },
): CountdownResult;
/**
 * Counts down to a time of day. `remaining()` is `undefined` on the server and while hydrating.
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
  const engine = countdown(false, undriven(options));
  const length = flatten(source);
  let byWall = false;
  let live = false;
  const [track, trigger] = createTrigger();

  function setLength(next: CountdownLength): void {
    byWall = !!next && typeof next === 'object';
    engine.setLength(next);
  }

  try {
    // Effects come after the first render, and never on the server.
    if (isAccessor(length)) setLength(untrack(length));
  } catch {
    // It is still loading, or invalid. `drive` deals with both.
  }
  onLive(() => {
    live = true;
    trigger();
  });
  drive(engine, length, setLength);

  const read = field(engine, () => (byWall && !live ? options?.serverValue : engine.remaining()));
  function remaining(): number | undefined {
    track();
    return read();
  }
  return reactive(engine, { remaining });
}

function flatten(source: CountdownSource): MaybeAccessor<CountdownLength> {
  const { until } = Object(source) as { until?: MaybeAccessor<Until> };
  return isAccessor(until) ? () => ({ until: access(until) }) : (source as CountdownLength);
}
