import type { Accessor } from 'solid-js';
import {
  type ClockOption,
  type NowOptions as CoreOptions,
  type NowStep,
  NowView,
  tickerOf,
  toReasons,
} from 'tickover/internal';
import { onDispose, readAsEffect, UNREAD } from './internal/back-end';
import { onHydrated } from './internal/hydration';
import { hasAccessor, type Quiet, readReasons } from './internal/options';
import { peek } from './internal/reactivity';
import { access, isAccessor, type MaybeAccessor } from './internal/source';
import { useTimeSettings } from './internal/time-context';
import { bindView } from './internal/view';

/** Options of `createNow`. */
export interface NowOptions extends Quiet<ClockOption> {
  /**
   * The zone in which a `'minute'`, `'hour'` or `'day'` begins. Default: the provider's, or the
   * device's.
   */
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
 * each `'minute'`, `'hour'` or `'day'` begins. All its users change together. It is `undefined` on
 * the server and while hydrating.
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
  const { clock = settings?.clock, timeZone, quietWhen } = options ?? {};
  const isZoned = typeof every === 'string' && (isAccessor(timeZone) || (!timeZone && settings));
  const isReactive = isAccessor(every) || isZoned || hasAccessor(quietWhen);
  const last: { time?: number } = {};
  const viewOf = (step: NowStep | undefined, more: object): NowView =>
    new NowView(step, { ...options, clock, ...more } as CoreOptions, last);
  // The first render needs a time, even if the step is invalid or still loading.
  const first = viewOf(undefined, { quietWhen: true });
  /** Not while the arguments are being read, since they may themselves read the result. */
  let previews = false;

  function readView(): NowView {
    const step = access(every);
    const zone = typeof step === 'string' ? (access(timeZone) ?? settings?.timeZone()) : undefined;
    return viewOf(step, {
      timeZone: zone,
      quietWhen: toReasons(readReasons(quietWhen), 'quietWhen'),
    });
  }

  /** For memos and effects that run before the newest arguments are applied. */
  function preview(): NowView | undefined {
    previews = false;
    const view = peek(readView);
    previews = true;
    return view;
  }

  onHydrated(() => {
    last.time = tickerOf(undefined, clock).get();
    previews = !!isReactive;
  });
  onDispose(() => (previews = false));
  return bindView(isReactive ? readView : readView(), {
    newest: (applied) => (previews ? preview() : undefined) ?? applied ?? first,
    reader: (read, started) => readAsEffect(() => (started() ? read() : UNREAD), started),
  });
}
