import type { Accessor } from 'solid-js';
import { type Ticker, tickerOf, type ClockOption } from 'tickover';
import { announce } from './announce';
import { createExternal, hydratesLate } from './external';
import { peek } from './peek';
import { createStarted, isLive, onDispose, onLive } from './reactivity';
import { follow, isAccessor, type MaybeAccessor } from './source';

/** Options of `createNow`. */
export interface NowOptions extends ClockOption {
  /** The value on the server and while hydrating. Default: `undefined`. */
  serverValue?: number | undefined;
}

/** The time of day in epoch ms, which is `serverValue` on the server and while hydrating. */
export function createNow(
  every: MaybeAccessor<number | undefined>,
  options: NowOptions & { serverValue: number },
): Accessor<number>;
/**
 * The time of day in epoch ms, which changes on each multiple of `every` ms (default 1000), at the same
 * moment for all its users. It is `undefined` on the server and while hydrating.
 *
 * @example
 * const now = createNow(60_000);
 */
export function createNow(
  every?: MaybeAccessor<number | undefined>,
  options?: NowOptions,
): Accessor<number | undefined>;
export function createNow(
  every?: MaybeAccessor<number | undefined>,
  options?: NowOptions,
): Accessor<number | undefined> {
  let time = options?.serverValue;
  let live = false;
  let beat: Ticker | undefined;
  let unsubscribe: (() => void) | undefined;
  /** Whether `every` is being peeked at, which may read this very clock. */
  let peeking = false;
  // All its users read the new time as soon as the first of them is told.
  const external = createExternal(() => ahead() ?? beat?.reading ?? time);

  function show(next: number): void {
    if (time !== (time = next)) announce(external.check);
  }

  function setStep(step: number | false | undefined): void {
    unsubscribe?.();
    const next = (beat = step === false ? undefined : tickerOf(step, options?.clock));
    unsubscribe = next?.subscribe(() => show(next.reading));
    if (next) show(next.reading);
  }

  /** Memos and earlier effects come before a new step is applied. */
  function ahead(): number | undefined {
    if (!live || peeking || !isAccessor(every)) return undefined;
    peeking = true;
    const reading = peek(() => tickerOf(every(), options?.clock).get());
    peeking = false;
    return reading;
  }

  // The first render needs a time, even if the step is invalid or still loading.
  const readClock = (): number => tickerOf(undefined, options?.clock).get();
  if (isLive()) time = readClock();
  onLive(() => {
    live = true;
    show(readClock());
  });
  onDispose(() => (live = false));

  if (isAccessor(every)) {
    const started = createStarted();
    follow(() => started() && every(), setStep);
  } else {
    follow(every, setStep);
  }
  return () => (live && hydratesLate() ? options?.serverValue : external.get());
}
