import type { Accessor } from 'solid-js';
import { type ClockOption, type Ticker, tickerOf } from 'tickover';
import { createExternalValue } from './external';
import { isReaderHydrating, onHydrated } from './hydration';
import { peek } from './peek';
import { createStarted, isHydrated, onDispose } from './reactivity';
import { follow, isAccessor, type MaybeAccessor } from './source';
import { scheduleWrite } from './writes';

/** Options of `createNow`. */
export interface NowOptions extends ClockOption {
  /** The value on the server and while hydrating. Default: `undefined`. */
  serverValue?: number | undefined;
}

/** The current time in epoch ms, which is `serverValue` on the server and while hydrating. */
export function createNow(
  every: MaybeAccessor<number | undefined>,
  options: NowOptions & { serverValue: number },
): Accessor<number>;
/**
 * The current time in epoch ms, which changes on each multiple of `every` ms (default 1000), at the same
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
  let hydrated = false;
  let ticker: Ticker | undefined;
  let unsubscribe: (() => void) | undefined;
  /** Whether `every` is being called, which may itself read the result. */
  let peeking = false;
  // Reading the shared ticker keeps every `createNow` in agreement, even before it is notified.
  const external = createExternalValue(() => previewTime() ?? ticker?.reading ?? time);

  function show(next: number): void {
    if (time !== (time = next)) scheduleWrite(external.notify);
  }

  function setStep(step: number | false | undefined): void {
    unsubscribe?.();
    const next = (ticker = step === false ? undefined : tickerOf(step, options?.clock));
    unsubscribe = next?.subscribe(() => show(next.reading));
    if (next) show(next.reading);
  }

  /** The time for the newest `every`, for memos and effects that run before it is applied. */
  function previewTime(): number | undefined {
    if (!hydrated || peeking || !isAccessor(every)) return undefined;
    peeking = true;
    const reading = peek(() => tickerOf(every(), options?.clock).get());
    peeking = false;
    return reading;
  }

  // The first render needs a time, even if the step is invalid or still loading.
  const readClock = (): number => tickerOf(undefined, options?.clock).get();
  if (isHydrated()) time = readClock();
  onHydrated(() => {
    hydrated = true;
    show(readClock());
  });
  onDispose(() => (hydrated = false));

  if (isAccessor(every)) {
    const started = createStarted();
    follow(() => started() && every(), setStep);
  } else {
    follow(every, setStep);
  }
  return () => (hydrated && isReaderHydrating() ? options?.serverValue : external.get());
}
