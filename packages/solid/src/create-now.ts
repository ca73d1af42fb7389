import type { Accessor } from 'solid-js';
import {
  type ClockOption,
  correctionOf,
  isAnyTrue,
  type NowStep,
  type Reasons,
  subscribeUnless,
  toReasons,
  type Ticker,
  tickerOf,
} from 'tickover';
import { createExternalValue } from './external';
import { isReaderHydrating, onHydrated } from './hydration';
import { hasAccessor, type Quiet, readReasons } from './options';
import { peek } from './peek';
import { createStarted, isHydrated, onDispose } from './reactivity';
import { access, follow, isAccessor, type MaybeAccessor } from './source';
import { useTimeSettings } from './time-context';
import { scheduleWrite } from './writes';

interface Arguments {
  step: NowStep | undefined;
  zone: string | undefined;
  reasons: Reasons;
}

/** Options of `createNow`. */
export interface NowOptions extends Quiet<ClockOption> {
  /** The zone in which a `'minute'`, `'hour'` or `'day'` begins. Default: the device's. */
  timeZone?: MaybeAccessor<string | undefined>;
  /**
   * The value on the server, while hydrating, and until a `serverClock` has its answer. Default: the
   * provider's `serverNow`, or `undefined`.
   */
  serverValue?: number | undefined;
}

/** The current time in epoch ms, which is `serverValue` on the server and while hydrating. */
export function createNow(
  every: MaybeAccessor<NowStep | undefined>,
  options: NowOptions & { serverValue: number },
): Accessor<number>;
/**
 * The current time in epoch ms, which changes on each multiple of `every` ms (default 1000), or as
 * each `'minute'`, `'hour'` or `'day'` begins. All its users change together. It is `undefined` on the server and while hydrating.
 *
 * @example
 * const now = createNow(60_000);
 */
export function createNow(
  every?: MaybeAccessor<NowStep | undefined>,
  options?: NowOptions,
): Accessor<number | undefined>;
export function createNow(
  every?: MaybeAccessor<NowStep | undefined>,
  options?: NowOptions,
): Accessor<number | undefined> {
  const settings = useTimeSettings();
  const { clock = settings?.clock, timeZone, quietWhen, serverValue } = options ?? {};
  const beganOnServer = !isHydrated();
  let time: number | undefined;
  let hydrated = false;
  let ticker: Ticker | undefined;
  let unsubscribe: (() => void) | undefined;
  /** Whether the arguments are being read, which may themselves read the result. */
  let peeking = false;

  const isZoned = typeof every === 'string' && (isAccessor(timeZone) || (!timeZone && settings));
  const isReactive = isAccessor(every) || isZoned || hasAccessor(quietWhen);
  function readArguments(): Arguments {
    const step = access(every);
    const zone = typeof step === 'string' ? (access(timeZone) ?? settings?.timeZone()) : undefined;
    return { step, zone, reasons: toReasons(readReasons(quietWhen), 'quietWhen') };
  }

  const external = createExternalValue(() => {
    if (time === undefined || (clock && correctionOf(clock)?.isAwaited)) {
      return serverValue ?? (beganOnServer ? settings?.serverNow : undefined);
    }
    // Reading the shared ticker keeps every `createNow` in agreement, even before it is notified.
    return previewTime() ?? ticker?.reading ?? time;
  });

  function show(next: number): void {
    time = next;
    scheduleWrite(external.notify);
  }

  function subscribe(args: Arguments | false): void {
    unsubscribe?.();
    unsubscribe = ticker = undefined;
    if (!args) return;
    const next = tickerOf(args.step, clock, args.zone);
    unsubscribe = subscribeUnless(args.reasons, () => {
      const stop = (ticker = next).subscribe(() => show(next.reading));
      show(next.reading);
      return () => (ticker = void stop());
    });
  }

  /** The time for the newest arguments, for memos and effects that run before they are applied. */
  function previewTime(): number | undefined {
    if (!hydrated || peeking || !isReactive) return undefined;
    peeking = true;
    const reading = peek(() => {
      const { step, zone, reasons } = readArguments();
      return isAnyTrue(reasons) ? undefined : tickerOf(step, clock, zone).get();
    });
    peeking = false;
    return reading;
  }

  // The first render needs a time, even if the step is invalid or still loading.
  const readClock = (): number => tickerOf(undefined, clock).get();
  if (isHydrated()) time = readClock();
  onHydrated(() => {
    hydrated = true;
    show(readClock());
  });
  onDispose(() => (hydrated = false));

  const started = isReactive ? createStarted() : undefined;
  follow(started ? () => started() && readArguments() : readArguments(), subscribe, true);
  return () =>
    hydrated && isReaderHydrating() ? (serverValue ?? settings?.serverNow) : external.get();
}
