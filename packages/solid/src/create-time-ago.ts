import type { Accessor } from 'solid-js';
import {
  type DateLike,
  isSame,
  RelativeTime,
  timeAgoKey,
  type TimeAgoOptions as CoreOptions,
  TimeAgoView,
} from 'tickover/internal';
import { hasAccessor, type Quiet, readReasons } from './internal/options';
import { createMemo } from './internal/reactivity';
import { access, isAccessor, type MaybeAccessor } from './internal/source';
import { useTimeSettings } from './internal/time-context';
import { bindView } from './internal/view';

type Keyed = TimeAgoView & { key: unknown[] };

/** Options of `createTimeAgo`. */
export interface TimeAgoOptions extends Quiet<Omit<CoreOptions, 'locale' | 'timeZone'>> {
  /** The language, such as `'pt-BR'` or `'pt_BR'`. Default: the provider's, or the device's. */
  locale?: MaybeAccessor<CoreOptions['locale']>;
  /** The zone whose days `calendar` counts. Default: the provider's, or the device's. */
  timeZone?: MaybeAccessor<string | undefined>;
  /**
   * The text on the server, while hydrating, and until a `serverClock` has its answer. Default: that
   * at the provider's `serverNow`, given a `locale`, or `undefined`.
   */
  serverValue?: string | undefined;
}

/**
 * A date as text such as "3 minutes ago". It is `undefined` for no date, and `serverValue` on the
 * server and while hydrating. The first minute reads "now", unless `smallestUnit` is `'second'`.
 *
 * @example
 * const age = createTimeAgo(() => props.comment.createdAt);
 */
export function createTimeAgo(
  date: MaybeAccessor<DateLike | null | undefined>,
  options: TimeAgoOptions = {},
): Accessor<string | undefined> {
  const settings = useTimeSettings();
  const { clock = settings?.clock, locale, timeZone, quietWhen } = options;
  // Invalid options throw, since they never change. A locale or a zone can, and is only logged.
  new RelativeTime(0, { ...options, locale: undefined, timeZone: undefined, quietWhen: undefined });
  const logged = {};

  function readView(previous?: Keyed): Keyed {
    const given = access(date);
    const all = {
      ...options,
      clock,
      locale: access(locale) ?? settings?.locale(),
      timeZone: access(timeZone) ?? settings?.timeZone(),
      quietWhen: readReasons(quietWhen),
    };
    const key = timeAgoKey(given, all);
    return isSame(key, previous?.key)
      ? previous!
      : Object.assign(new TimeAgoView(given, all, logged), { key });
  }
  const isReactive =
    settings || hasAccessor(quietWhen) || [date, locale, timeZone].some(isAccessor);
  return bindView(isReactive ? createMemo(readView) : readView());
}
